package org.evimeth.call.evidence.moderated;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.evimeth.study.Groups;

/**
 * A sample's variance beyond the binomial, as a multiple of p(1 − p).
 *
 * @param byLevel its size at each of {@link LevelGrid#KNOTS}
 * @param bySample each sample's factor; they average 1
 * @param regionalShare the part that neighbouring sites share
 * @param length the distance over which that part decays
 * @param lastingShare the part of that part that does not decay
 */
record Dispersion(double[] byLevel, double[] bySample, double regionalShare, double length, double lastingShare) {
    /** Groups whose variances differ by more than this are not exchangeable. */
    private static final double UNEQUAL = 2;

    /**
     * The most variable tested group, if it stands out. Each is judged by its median, so that one odd sample does not
     * count.
     */
    OptionalInt noisyGroup(Groups groups) {
        double[] typical = IntStream.range(0, groups.tested())
                .mapToDouble(group -> new Median()
                        .evaluate(IntStream.range(0, bySample.length)
                                .filter(sample -> groups.ofUnit(sample) == group)
                                .mapToDouble(sample -> bySample[sample])
                                .toArray()))
                .toArray();
        double most = StatUtils.max(typical);
        return IntStream.range(0, typical.length)
                .filter(group -> typical[group] == most && most > UNEQUAL * StatUtils.min(typical))
                .findFirst();
    }
}
