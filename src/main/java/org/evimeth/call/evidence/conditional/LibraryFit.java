package org.evimeth.call.evidence.conditional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.evimeth.call.data.Pooled;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.Correlogram;
import org.evimeth.call.evidence.Layout;
import org.evimeth.call.evidence.SharedReads;
import org.evimeth.stats.Hypergeometric;

/**
 * Learns the model of two libraries from the contrast itself, as there are no residuals. Stretches that plainly differ
 * are set aside. What is left of true differences is smooth, and the {@link Correlogram} takes it as regional.
 */
final class LibraryFit {
    /** A site is set aside if the sum over this many on either side is over {@link #QUIET} standard deviations. */
    private static final int REACH = 8;

    private static final double QUIET = 3.5;
    private static final double OUTLIER = 4.5;

    private static final double LEAST_OVERDISPERSION = 1.15;

    /** Where more of the genome differs, true differences at single sites cannot be told from overdispersion. */
    private static final double LEAST_QUIET_SHARE = 0.6;

    private static final int BATCH = 32;

    /** The lowest decile of a batch's variance under the binomial: that of χ² with 31 degrees of freedom, over 31. */
    private static final double LOWEST_DECILE = 0.6914;

    private LibraryFit() {}

    static ConditionalModel fit(Layout layout, List<SiteTable> tracts) {
        List<double[]> scores = new ArrayList<>();
        for (SiteTable tract : tracts) {
            scores.add(standardise(new Pooled(tract, layout.groups()), tract.size()));
        }
        ConditionalModel model = new ConditionalModel(SharedReads.NONE, 1);
        for (int round = 0; round < 3; round++) {
            ConditionalModel next = refine(tracts, scores, model);
            if (next.equals(model)) {
                break;
            }
            model = next;
        }
        return model;
    }

    private static ConditionalModel refine(List<SiteTable> tracts, List<double[]> scores, ConditionalModel known) {
        Correlogram correlogram = new Correlogram();
        DoubleStream.Builder variances = DoubleStream.builder();
        long scored = 0;
        for (int r = 0; r < tracts.size(); r++) {
            double[] z = quiet(tracts.get(r), scores.get(r), known);
            double[] ones = new double[z.length];
            Arrays.fill(ones, 1);
            correlogram.add(tracts.get(r).position(), z, ones, ones);
            addVariances(z, variances);
            scored += Arrays.stream(scores.get(r))
                    .filter(score -> !Double.isNaN(score))
                    .count();
        }
        SharedReads shared = correlogram.fit().sharedReads().completed(tracts);
        double[] sorted = variances.build().sorted().toArray();
        boolean mostlyUnchanged = (double) sorted.length * BATCH >= LEAST_QUIET_SHARE * scored;
        return new ConditionalModel(shared, mostlyUnchanged ? overdispersion(sorted) : 1);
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

    private static double[] quiet(SiteTable tract, double[] z, ConditionalModel known) {
        double[] present = new double[z.length];
        double[] sums = new double[z.length + 1];
        double[] counts = new double[z.length + 1];
        for (int i = 0; i < z.length; i++) {
            present[i] = Double.isNaN(z[i]) ? 0 : 1;
            sums[i + 1] = sums[i] + (present[i] > 0 ? z[i] : 0);
            counts[i + 1] = counts[i] + present[i];
        }
        SharedReads shared = known.sharedReads();
        var kernel = shared.kernel(tract.position(), present, z.length);
        double[] kept = z.clone();
        for (int i = 0; i < z.length; i++) {
            int from = Math.max(0, i - REACH);
            int to = Math.min(z.length, i + REACH + 1);
            double variance = known.overdispersion() * (counts[to] - counts[from])
                    + 2 * shared.strength() * kernel.pairs(from, to);
            double sum = sums[to] - sums[from];
            if (sum * sum > QUIET * QUIET * variance) {
                Arrays.fill(kept, from, to, Double.NaN);
            } else if (z[i] * z[i] > OUTLIER * OUTLIER * known.overdispersion()) {
                kept[i] = Double.NaN;
            }
        }
        return kept;
    }
}
