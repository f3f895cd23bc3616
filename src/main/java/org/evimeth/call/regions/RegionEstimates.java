package org.evimeth.call.regions;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.evimeth.call.evidence.Spread;
import org.evimeth.stats.ChiSquare;
import org.evimeth.stats.shrinkage.Febv;
import org.evimeth.stats.shrinkage.Tweedie;

/** Empirical Bayes estimates for regions, which borrow strength from all of them. */
final class RegionEstimates {
    /** The residual degrees of freedom that a region's variance needs: those of three samples against three. */
    private static final int LEAST_DF = 4;

    /** With more, a variance is known well already, and F-EBV makes it worse. */
    private static final int MOST_DF = 40;

    private static final int MOST_SAMPLED = 300_000;

    private RegionEstimates() {}

    /** Shrinks each region's variance between samples by F-EBV, among those with its degrees of freedom. */
    static final class Variances {
        private static final int MOST_KEPT = 1 << 19;

        private final Map<Integer, EvenSample> byDf = new HashMap<>();

        void add(Spread spread) {
            if (spread.df() >= LEAST_DF && spread.df() <= MOST_DF) {
                byDf.computeIfAbsent(spread.df(), df -> new EvenSample(MOST_KEPT))
                        .add(spread.variance());
            }
        }

        /** The estimate for any of the regions that were added; NaN with too few degrees of freedom. */
        ToDoubleFunction<Spread> fit() {
            Map<Integer, Febv> fits = new HashMap<>();
            byDf.forEach((df, sample) -> fits.put(df, Febv.fit(sample.values(), df)));
            return spread -> {
                Febv fit = fits.get(spread.df());
                return fit != null
                        ? fit.estimate(spread.variance())
                        : spread.df() < LEAST_DF ? Double.NaN : spread.variance();
            };
        }
    }

    /** The deviates of the blocks' sample of all windows. */
    static DoubleStream sampledWindows(List<ScannedBlock> blocks) {
        return blocks.stream()
                .map(block -> block.regions().sampled)
                .flatMapToDouble(sampled -> IntStream.range(0, sampled.length).mapToDouble(i -> sampled[i]));
    }

    /**
     * From a region's deviate to Tweedie's posterior mean of its noncentrality; NaN outside an omnibus test. The
     * formula corrects for selection only if it learns from unselected statistics: a sample of all windows, or all the
     * given regions.
     */
    static DoubleUnaryOperator effects(DoubleStream unselected, int testedDf) {
        if (testedDf == 1) {
            return deviate -> Double.NaN;
        }
        double[] all = unselected.filter(deviate -> deviate > 0).toArray();
        if (all.length == 0) {
            return deviate -> Double.NaN;
        }
        double[] statistics = new double[Math.min(MOST_SAMPLED, all.length)];
        Arrays.setAll(
                statistics,
                i -> ChiSquare.fromDeviate(all[(int) ((long) i * all.length / statistics.length)], testedDf));
        Tweedie tweedie = Tweedie.fit(statistics, testedDf);
        return deviate ->
                tweedie.posterior(ChiSquare.fromDeviate(deviate, testedDf)).mean();
    }
}
