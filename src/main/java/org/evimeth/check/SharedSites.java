package org.evimeth.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.data.Study;
import org.evimeth.call.data.Subsample;
import org.evimeth.study.Design;
import org.jspecify.annotations.Nullable;

/**
 * How far each sample's sites coincide with the others', on a subsample of the genome, as they are and moved by a base.
 */
final class SharedSites {
    private static final int SITES = 50_000;
    private static final int MOST_COUNTS = 3 << 20;

    /**
     * Unmerged CpGs that are off by one still meet at half of their sites, so a true shift at least doubles the
     * overlap.
     */
    private static final double LEAST_GAIN = 1.5;

    private static final double STANDARD_ERRORS = 3;
    private static final double FEW = 0.1;

    private final Design design;
    private final int samples;
    private final Map<String, Long> groupSizes;

    /** By sample: its sites, and those that a sample of another group has too. */
    private final long[] own;

    private final long[] withOtherGroups;

    /** By shift of -1, 0 and 1, and by sample: the sites that it shares with one other sample, on average. */
    private final double[][] shared;

    /** The same with one sample of another group, which shows a shift that a whole group has. */
    private final double[][] sharedAcross;

    SharedSites(Study study) {
        design = study.design().declared();
        samples = study.stores().size();
        groupSizes = design.groups().stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        own = new long[samples];
        withOtherGroups = new long[samples];
        sharedAcross = new double[3][samples];
        shared = new double[3][samples];
        Subsample.of(study.ungrouped(), Math.min(SITES, MOST_COUNTS / samples)).forEach(this::add);
    }

    private void add(SiteTable tract) {
        int[] all = new int[tract.size()];
        Map<String, int[]> byGroup = new HashMap<>();
        for (int sample = 0; sample < samples; sample++) {
            int[] group = byGroup.computeIfAbsent(design.groups().get(sample), name -> new int[all.length]);
            int[] depth = tract.depth(sample);
            for (int i = 0; i < all.length; i++) {
                all[i] += Integer.signum(depth[i]);
                group[i] += Integer.signum(depth[i]);
            }
        }
        for (int sample = 0; sample < samples; sample++) {
            int[] group =
                    byGroup.size() == 1 ? null : byGroup.get(design.groups().get(sample));
            add(tract.position(), tract.depth(sample), all, group, sample);
        }
    }

    private void add(int[] position, int[] depth, int[] all, int @Nullable [] group, int sample) {
        double outsiders = samples - groupSizes.getOrDefault(design.groups().get(sample), 0L);
        for (int i = 0; i < all.length; i++) {
            if (depth[i] == 0) {
                continue;
            }
            own[sample]++;
            withOtherGroups[sample] += all[i] > (group == null ? 1 : group[i]) ? 1 : 0;
            for (int shift = -1; shift <= 1; shift++) {
                int at = i + shift;
                if (at >= 0 && at < all.length && position[at] == position[i] + shift) {
                    shared[shift + 1][sample] += (all[at] - Integer.signum(depth[at])) / (samples - 1.0);
                    sharedAcross[shift + 1][sample] += group == null ? 0 : (all[at] - group[at]) / outsiders;
                }
            }
        }
    }

    /** The findings: one for the shifted samples, and one for the others that share little. */
    List<String> findings() {
        List<String> findings = new ArrayList<>();
        List<String> shifts = new ArrayList<>();
        for (int shift : new int[] {1, -1}) {
            List<Integer> moved = select(sample -> bestShift(sample) == shift);
            if (!moved.isEmpty()) {
                shifts.add(Phrases.samples(design, moved, sample -> "")
                        + " would match the rest after a shift of one base " + (shift > 0 ? "up" : "down"));
            }
        }
        if (!shifts.isEmpty()) {
            findings.add("few sites are shared, but " + String.join(", or ", shifts)
                    + ": 0-based and 1-based positions are mixed up. Name "
                    + "the right --format; --reference shows which file is off");
        }
        double typical = new Median().evaluate(shared[1]);
        double size = Arrays.stream(own).average().orElse(0);
        List<Integer> apart = select(sample -> bestShift(sample) == 0
                && (shared[1][sample] < FEW * typical
                        || (withOtherGroups[sample] < FEW * own[sample] && shared[1][sample] < FEW * size)));
        // Where a whole group is shifted, the others share little only because of that.
        if (!apart.isEmpty()
                && (shifts.isEmpty() || apart.stream().anyMatch(sample -> shared[1][sample] < FEW * typical))) {
            findings.add(Phrases.samples(design, apart, sample -> "") + (apart.size() == 1 ? " shares" : " share")
                    + " few sites with the rest, and a shift of one base "
                    + "would not fit; look for another assembly, another"
                    + " context or assay, or a file that was cut short");
        }
        return findings;
    }

    private int bestShift(int sample) {
        int shift = bestShift(shared, sample);
        return shift != 0 ? shift : bestShift(sharedAcross, sample);
    }

    private static int bestShift(double[][] overlap, int sample) {
        int shift = overlap[2][sample] > overlap[0][sample] ? 1 : -1;
        double moved = overlap[shift + 1][sample];
        double still = overlap[1][sample];
        return moved > LEAST_GAIN * still && moved - still > STANDARD_ERRORS * Math.sqrt(moved + still) ? shift : 0;
    }

    private List<Integer> select(IntPredicate test) {
        return IntStream.range(0, samples).filter(test).boxed().toList();
    }
}
