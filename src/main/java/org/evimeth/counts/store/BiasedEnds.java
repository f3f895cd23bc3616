package org.evimeth.counts.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Finds how far into a read the M-bias reaches.
 *
 * <p>The read's own level m is the median over its positions. A position with n calls and the level p is biased if
 * |p − m| ≥ 0.05 and (p − m)² ≥ 16 φ m (1 − m) / n. The dispersion φ is at least 1, and is the
 * median of n (p − m)² / (m (1 − m)) over the positions, divided by that of χ²₁: in amplicons and RRBS each
 * position has its own few sites, and levels scatter far more than counts would.
 */
public final class BiasedEnds {
    private static final int LEAST_CALLS = 50;
    private static final int LEAST_POSITIONS = 12;
    private static final double LEAST_GAP = 0.05;
    private static final double LEAST_CHI_SQUARE = 16;
    private static final double MEDIAN_CHI_SQUARE = 0.455;

    /** Keeps the variance from 0 where nearly all calls agree. */
    private static final double LEAST_VARIANCE = 0.01;

    /** So many sound positions in a row end the bias. An odd cycle further in is not worth the bases before it. */
    private static final int SOUND_RUN = 3;

    /** In RRBS, read 1 starts with the enzyme's CpG, whose level is its own. It has many times the usual calls. */
    private static final int CROWDED = 4;

    private BiasedEnds() {}

    /** The options that leave out the biased bases of all these samples, as in {@code --ignore 6}; or nothing. */
    public static String options(List<MBias> samples) {
        List<String> options = new ArrayList<>();
        for (MBias.End end : MBias.End.values()) {
            int bases = samples.stream()
                    .mapToInt(sample -> bases(sample, end))
                    .max()
                    .orElse(0);
            if (bases > 0) {
                options.add(end.option() + " " + bases);
            }
        }
        return String.join(" ", options);
    }

    /** The bases to ignore at an end; 0 if it is sound, or has too few calls to tell. */
    public static int bases(MBias bias, MBias.End end) {
        int[] judged = IntStream.range(0, bias.length(end))
                .filter(position -> bias.calls(end, position) >= LEAST_CALLS)
                .toArray();
        if (judged.length < LEAST_POSITIONS) {
            return 0;
        }
        double level = median(judged, position -> bias.level(end, position));
        double variance = Math.max(LEAST_VARIANCE, level * (1 - level));
        IntToDoubleFunction chiSquare = position ->
                Math.pow(bias.level(end, position) - level, 2) * (double) bias.calls(end, position) / variance;
        double dispersion = Math.max(1, median(judged, chiSquare) / MEDIAN_CHI_SQUARE);
        double usualCalls = median(judged, position -> (double) bias.calls(end, position));
        int bases = 0;
        for (int i = 0, sound = 0; i < judged.length / 2 && sound < SOUND_RUN; i++) {
            int position = judged[i];
            boolean biased = Math.abs(bias.level(end, position) - level) >= LEAST_GAP
                    && chiSquare.applyAsDouble(position) >= LEAST_CHI_SQUARE * dispersion
                    && !(end == MBias.End.READ_1_5PRIME && (double) bias.calls(end, position) > CROWDED * usualCalls);
            sound = biased ? 0 : sound + 1;
            bases = biased ? position + 1 : bases;
        }
        return bases;
    }

    private static double median(int[] positions, IntToDoubleFunction value) {
        return new Median().evaluate(Arrays.stream(positions).mapToDouble(value).toArray());
    }
}
