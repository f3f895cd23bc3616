package org.evimeth.check;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.evimeth.call.data.Study;
import org.evimeth.call.data.Tally;
import org.evimeth.genome.ContigNames;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the samples of an XY species by sex, where their reads on Y, or else their depth on X, fall into two classes.
 */
public final class ApparentSex {
    /** Reads are misplaced on Y in females too, but far fewer. */
    private static final double LEAST_Y_RATIO = 4;

    /** Two copies of X give twice the depth, less what missing sites take from the contrast. */
    private static final double LEAST_X_RATIO = 1.5;

    private static final int LEAST_Y_SITES = 20;
    private static final int LEAST_X_SITES = 100;

    /** A sample with less than this share of the median one's sites is not judged. */
    private static final double LEAST_SHARE_OF_SITES = 0.25;

    private ApparentSex() {}

    /** Whether a contig is X or Y, under any of their names. */
    public static boolean isSexLinked(String contig) {
        String key = ContigNames.key(contig);
        return key.equals("X") || key.equals("Y");
    }

    /** By sample: 1 for male and 0 for female. All are NaN unless both are seen, as is one with next to no reads. */
    public static double[] of(Study study) {
        Map<String, Integer> contigs = new HashMap<>();
        for (int contig = 0; contig < study.contigs().size(); contig++) {
            String key = ContigNames.key(study.contigs().get(contig).name());
            if (key.equals("X") || key.equals("Y")) {
                contigs.put(key, contig);
            }
        }
        double[] male = new double[study.stores().size()];
        Arrays.fill(male, Double.NaN);
        List<Tally> y = tallies(study, contigs.get("Y"));
        if (y.stream().anyMatch(tally -> tally.sites() >= LEAST_Y_SITES)) {
            // The added reads keep a sample with none from seeming far below one with a few.
            double[] share = values(
                    study,
                    sample -> ((double) y.get(sample).reads() + LEAST_Y_SITES)
                            / (double) study.totals(sample).tested().reads());
            split(share, LEAST_Y_RATIO)
                    .ifPresent(bound -> Arrays.setAll(
                            male, sample -> Double.isNaN(share[sample]) ? Double.NaN : share[sample] > bound ? 1 : 0));
            return male;
        }
        List<Tally> x = tallies(study, contigs.get("X"));
        if (!x.isEmpty()) {
            double[] depth = values(
                    study,
                    sample -> x.get(sample).sites() < LEAST_X_SITES
                            ? Double.NaN
                            : x.get(sample).meanDepth()
                                    / study.totals(sample).tested().meanDepth());
            split(depth, LEAST_X_RATIO)
                    .ifPresent(bound -> Arrays.setAll(
                            male, sample -> Double.isNaN(depth[sample]) ? Double.NaN : depth[sample] > bound ? 0 : 1));
        }
        return male;
    }

    private static List<Tally> tallies(Study study, @Nullable Integer contig) {
        return contig == null
                ? List.of()
                : IntStream.range(0, study.stores().size())
                        .mapToObj(sample -> study.totals(sample, contig))
                        .toList();
    }

    private static double[] values(Study study, IntToDoubleFunction value) {
        double[] sites = IntStream.range(0, study.stores().size())
                .mapToDouble(sample -> study.totals(sample).tested().sites())
                .toArray();
        double least = LEAST_SHARE_OF_SITES * new Median().evaluate(sites);
        return IntStream.range(0, sites.length)
                .mapToDouble(sample -> sites[sample] < least ? Double.NaN : value.applyAsDouble(sample))
                .toArray();
    }

    /** The value below the widest gap, if that is a ratio of {@code least} or more. */
    private static OptionalDouble split(double[] values, double least) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        OptionalDouble bound = OptionalDouble.empty();
        double widest = least;
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i] / sorted[i - 1] >= widest) {
                widest = sorted[i] / sorted[i - 1];
                bound = OptionalDouble.of(sorted[i - 1]);
            }
        }
        return bound;
    }
}
