package org.evimeth.call.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.evimeth.call.data.Pooled;
import org.evimeth.call.data.SiteTable;
import org.evimeth.stats.Hypergeometric;

/**
 * Learns the noise of two libraries from the contrast itself, as there are no residuals. Stretches that plainly differ
 * are set aside. What is left of true differences is smooth, and the {@link Correlogram} takes it as regional.
 */
final class LibraryFit {
    /** A site is set aside if the sum over this many on either side is over {@link #QUIET} standard deviations. */
    private static final int REACH = 8;

    private static final double QUIET = 3.5;
    private static final double OUTLIER = 4.5;

    /** Overdispersion is allowed for once it is this large, and three standard errors above none. */
    private static final double LEAST_OVERDISPERSION = 1.1;

    private LibraryFit() {}

    static Noise fit(Layout layout, List<SiteTable> runs) {
        List<double[]> scores = new ArrayList<>();
        for (SiteTable run : runs) {
            scores.add(standardise(new Pooled(run, layout.groups()), run.size()));
        }
        Noise noise = new Noise(Noise.SharedReads.NONE, 1, null);
        for (int round = 0; round < 3; round++) {
            Noise next = refine(runs, scores, noise);
            if (next.equals(noise)) {
                break;
            }
            noise = next;
        }
        return noise;
    }

    private static Noise refine(List<SiteTable> runs, List<double[]> scores, Noise known) {
        Correlogram correlogram = new Correlogram();
        double squares = 0;
        double count = 0;
        for (int r = 0; r < runs.size(); r++) {
            double[] z = quiet(runs.get(r), scores.get(r), known);
            double[] ones = new double[z.length];
            Arrays.fill(ones, 1);
            correlogram.add(runs.get(r).position(), z, ones, ones);
            for (double value : z) {
                squares += Double.isNaN(value) ? 0 : value * value;
                count += Double.isNaN(value) ? 0 : 1;
            }
        }
        Correlogram.Fit fit = correlogram.fit();
        double variance = squares / count - fit.regional() - fit.lasting();
        boolean overdispersed = variance > Math.max(LEAST_OVERDISPERSION, 1 + 3 * Math.sqrt(2 / count));
        return new Noise(NoiseFit.complete(fit.sharedReads(), runs), overdispersed ? variance : 1, null);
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

    private static double[] quiet(SiteTable run, double[] z, Noise known) {
        double[] present = new double[z.length];
        double[] sums = new double[z.length + 1];
        double[] counts = new double[z.length + 1];
        for (int i = 0; i < z.length; i++) {
            present[i] = Double.isNaN(z[i]) ? 0 : 1;
            sums[i + 1] = sums[i] + (present[i] > 0 ? z[i] : 0);
            counts[i + 1] = counts[i] + present[i];
        }
        Noise.SharedReads shared = known.sharedReads();
        var kernel = shared.kernel(run.position(), present, z.length);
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
