package org.evimeth.output.contrasts;

import java.util.List;
import org.evimeth.call.Outcome;
import org.evimeth.call.Region;
import org.evimeth.study.Contrast;
import org.evimeth.study.ResolvedDesign;

/**
 * What the overview keeps of one of a run's comparisons.
 *
 * @param name what follows the prefix and a dot in its files' names
 * @param calls its called regions, sorted by contig and start
 */
public record Compared(String name, Contrast.Sides sides, Outcome outcome, List<Call> calls) {
    /** A called region and its adjusted effect. */
    public record Call(int contig, int start, int end, double effect) {}

    /** From all of a comparison's regions, called or not. */
    public static Compared of(String name, ResolvedDesign design, Outcome outcome, List<Region> regions) {
        return new Compared(
                name,
                design.contrast().sides().orElseThrow(),
                outcome,
                regions.stream()
                        .filter(Region::called)
                        .map(region -> new Call(
                                region.contig(),
                                region.start(),
                                region.end(),
                                region.adjusted().delta()))
                        .toList());
    }

    /** For each of some sorted calls, the greatest effect among those of this comparison that overlap it, or 0. */
    public double[] effectsAt(List<Call> others) {
        double[] effects = new double[others.size()];
        int first = 0;
        for (int i = 0; i < effects.length; i++) {
            Call other = others.get(i);
            while (first < calls.size() && isBefore(calls.get(first), other)) {
                first++;
            }
            for (int k = first; k < calls.size() && !isBefore(other, calls.get(k)); k++) {
                if (!isBefore(calls.get(k), other) && Math.abs(calls.get(k).effect) > Math.abs(effects[i])) {
                    effects[i] = calls.get(k).effect;
                }
            }
        }
        return effects;
    }

    /** 1 if the group is the treatment, −1 if it is the control, and else 0. */
    int side(String group) {
        return sides.treatment().equals(group) ? 1 : sides.control().equals(group) ? -1 : 0;
    }

    private static boolean isBefore(Call a, Call b) {
        return a.contig < b.contig || (a.contig == b.contig && a.end <= b.start);
    }
}
