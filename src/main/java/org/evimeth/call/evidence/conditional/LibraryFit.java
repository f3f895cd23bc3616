package org.evimeth.call.evidence.conditional;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.evimeth.call.data.Pooled;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.Correlogram;
import org.evimeth.call.evidence.SharedReads;
import org.evimeth.stats.Hypergeometric;
import org.evimeth.study.Groups;

/**
 * Learns the model of two libraries from the contrast itself, as there are no residuals. Stretches that plainly differ
 * are set aside. What is left of true differences is smooth, and the {@link Correlogram} takes it as regional.
 * Long reads are just as smooth, so with those the regional part counts as noise.
 */
final class LibraryFit {
    /** A site is set aside if the sum over this many on either side is over {@link #QUIET} standard deviations. */
    private static final int REACH = 8;

    private static final double QUIET = 3.5;

    /** The same with long reads, where a true difference that is left in counts as noise. */
    private static final double QUIET_IF_LONG = 3;

    private static final double OUTLIER = 4.5;

    private static final double LEAST_OVERDISPERSION = 1.15;

    /** Where more of the genome differs, true differences at single sites cannot be told from overdispersion. */
    private static final double LEAST_QUIET_SHARE = 0.6;

    private static final int BATCH = 32;

    /** The lowest decile of a batch's variance under the binomial: that of χ² with 31 degrees of freedom, over 31. */
    private static final double LOWEST_DECILE = 0.6914;

    private static final double[] SHORT_READ_LENGTHS = {700, 1000, 1500, 2200, 3300};
    private static final double[] LONG_READ_LENGTHS = {400, 700, 1000, 1500, 2200, 3300, 5000, 8000, 13_000};

    /** Setting stretches aside takes the most correlated with them, which costs the estimate about a tenth. */
    private static final double TRUNCATION = 1.1;

    /** A correlation over kilobases below this is what weak true differences leave. */
    private static final double LEAST_LONG = 0.01;

    private static final int ROUNDS = 3;

    /** The median of χ² with one degree of freedom. */
    private static final double MEDIAN_SQUARE = 0.455;

    private final List<SiteTable> tracts;
    private final List<double[]> scores;
    private final boolean longReads;

    /** The variance of a stretch's sum over that of independent sites, judged by the median. */
    private final double typicalInflation;

    LibraryFit(Groups groups, List<SiteTable> tracts, boolean longReads) {
        this.tracts = tracts;
        this.longReads = longReads;
        scores = tracts.stream()
                .map(tract -> standardise(new Pooled(tract, groups), tract.size()))
                .toList();
        typicalInflation = typicalInflation(scores);
    }

    private static double typicalInflation(List<double[]> scores) {
        DoubleStream.Builder squares = DoubleStream.builder();
        for (double[] z : scores) {
            for (int from = 0; from + 2 * REACH < z.length; from += REACH) {
                double[] present = Arrays.stream(z, from, from + 2 * REACH + 1)
                        .filter(value -> !Double.isNaN(value))
                        .toArray();
                if (present.length > REACH) {
                    squares.add(Math.pow(Arrays.stream(present).sum(), 2) / present.length);
                }
            }
        }
        double[] sorted = squares.build().sorted().toArray();
        return sorted.length == 0 ? 1 : sorted[sorted.length / 2] / MEDIAN_SQUARE;
    }

    ConditionalModel fit() {
        ConditionalModel model = new ConditionalModel(SharedReads.NONE, SharedReads.NONE, 0, 1);
        for (int round = 0; round < ROUNDS; round++) {
            ConditionalModel next = refine(model);
            if (next.equals(model)) {
                break;
            }
            model = next;
        }
        return model;
    }

    private ConditionalModel refine(ConditionalModel known) {
        Correlogram correlogram = new Correlogram();
        DoubleStream.Builder variances = DoubleStream.builder();
        long scored = 0;
        for (int r = 0; r < tracts.size(); r++) {
            double[] z = quiet(tracts.get(r), scores.get(r), known);
            if (longReads) {
                // A shift of the whole tract is a true difference, and takes the place of the lasting part.
                double mean = Arrays.stream(z)
                        .filter(value -> !Double.isNaN(value))
                        .average()
                        .orElse(0);
                Arrays.setAll(z, i -> z[i] - mean);
            }
            double[] ones = new double[z.length];
            Arrays.fill(ones, 1);
            correlogram.add(tracts.get(r).position(), z, ones, ones);
            addVariances(z, variances);
            scored += Arrays.stream(scores.get(r))
                    .filter(score -> !Double.isNaN(score))
                    .count();
        }
        Correlogram.Fit fit = correlogram.fit(longReads ? LONG_READ_LENGTHS : SHORT_READ_LENGTHS, !longReads);

        SharedReads far = longReads && fit.regional() >= LEAST_LONG
                ? new SharedReads(TRUNCATION * fit.regional(), fit.length(), 1, 1).withInflation(tracts)
                : SharedReads.NONE;
        double[] sorted = variances.build().sorted().toArray();
        boolean mostlyUnchanged = (double) sorted.length * BATCH >= LEAST_QUIET_SHARE * scored;
        SharedReads near = fit.sharedReads().completed(tracts);
        double overdispersion = mostlyUnchanged ? overdispersion(sorted) : 1;
        double unexplained = longReads ? 0 : (typicalInflation - (overdispersion + near.inflation() - 1)) / (2 * REACH);
        return new ConditionalModel(near, far, unexplained, overdispersion);
    }

    /** Adds the variance of each batch of consecutive values about their own mean. */
    private static void addVariances(double[] z, DoubleStream.Builder variances) {
        double sum = 0;
        double squares = 0;
        int count = 0;
        for (double value : z) {
            if (!Double.isNaN(value)) {
                sum += value;
                squares += value * value;
                if (++count == BATCH) {
                    variances.add((squares - sum * sum / BATCH) / (BATCH - 1));
                    sum = 0;
                    squares = 0;
                    count = 0;
                }
            }
        }
    }

    /**
     * Duplicated reads raise the variance everywhere, and true differences only in places. So it is judged by the
     * calmest batches, and allowed for only if it stands three standard errors above none.
     */
    private static double overdispersion(double[] sorted) {
        if (sorted.length == 0) {
            return 1;
        }
        double ratio = sorted[sorted.length / 10] / LOWEST_DECILE;
        return ratio > Math.max(LEAST_OVERDISPERSION, 1 + 1.2 / Math.sqrt(sorted.length)) ? ratio : 1;
    }

    /** Each site's count in null standard deviations; NaN where it has too few outcomes to say much. */
    private static double[] standardise(Pooled pooled, int size) {
        double[] z = new double[size];
        for (int i = 0; i < size; i++) {
            int x = pooled.methylated(1)[i];
            Hypergeometric law =
                    new Hypergeometric(pooled.depth(1)[i], pooled.depth(0)[i], pooled.methylated(0)[i] + x);
            z[i] = law.variance() < 0.4 ? Double.NaN : (x - law.mean()) / Math.sqrt(law.variance());
        }
        return z;
    }

    private double[] quiet(SiteTable tract, double[] z, ConditionalModel known) {
        double[] present = new double[z.length];
        double[] sums = new double[z.length + 1];
        double[] counts = new double[z.length + 1];
        for (int i = 0; i < z.length; i++) {
            present[i] = Double.isNaN(z[i]) ? 0 : 1;
            sums[i + 1] = sums[i] + (present[i] > 0 ? z[i] : 0);
            counts[i + 1] = counts[i] + present[i];
        }
        ReadCovariance shared = known.covariance(tract.position(), present, z.length);
        double[] kept = z.clone();
        for (int i = 0; i < z.length; i++) {
            int from = Math.max(0, i - REACH);
            int to = Math.min(z.length, i + REACH + 1);
            // A mask that rested on the fit of long reads would feed its errors back into it, in either direction.
            double variance = longReads
                    ? Math.max(1, typicalInflation) * (counts[to] - counts[from])
                    : known.overdispersion() * (counts[to] - counts[from]) + shared.within(from, to);
            double sum = sums[to] - sums[from];
            if (Math.abs(sum) > (longReads ? QUIET_IF_LONG : QUIET) * Math.sqrt(variance)) {
                Arrays.fill(kept, from, to, Double.NaN);
            } else if (z[i] * z[i] > OUTLIER * OUTLIER * known.overdispersion()) {
                kept[i] = Double.NaN;
            }
        }
        return kept;
    }
}
