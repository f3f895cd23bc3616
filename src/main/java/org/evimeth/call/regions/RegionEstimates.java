package org.evimeth.call.regions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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

    /** Each region's variance between samples, shrunk by F-EBV among those with its degrees of freedom; or NaN. */
    static double[] variances(List<Finding> findings) {
        Map<Integer, List<Integer>> byDf = new HashMap<>();
        for (int i = 0; i < findings.size(); i++) {
            int df = findings.get(i).spread().df();
            if (df >= LEAST_DF) {
                byDf.computeIfAbsent(df, key -> new ArrayList<>()).add(i);
            }
        }
        double[] variances = new double[findings.size()];
        Arrays.fill(variances, Double.NaN);
        byDf.forEach((df, members) -> {
            double[] raw = new double[members.size()];
            Arrays.setAll(raw, i -> findings.get(members.get(i)).spread().variance());
            double[] shrunk = df > MOST_DF ? raw : Febv.estimate(raw, df);
            for (int i = 0; i < shrunk.length; i++) {
                variances[members.get(i)] = shrunk[i];
            }
        });
        return variances;
    }

    /**
     * From a region's deviate to Tweedie's posterior mean of its noncentrality; NaN outside an omnibus test. The
     * formula corrects for selection only if it learns from unselected statistics: a sample of all windows, or all the
     * given regions.
     */
    static DoubleUnaryOperator effects(List<ScannedBlock> blocks, List<Finding> given, int testedDf) {
        if (testedDf == 1) {
            return deviate -> Double.NaN;
        }
        DoubleStream windows = blocks.stream()
                .map(block -> block.regions().sampled)
                .flatMapToDouble(sampled -> IntStream.range(0, sampled.length).mapToDouble(i -> sampled[i]));
        double[] all = DoubleStream.concat(windows, given.stream().mapToDouble(Finding::deviate))
                .filter(deviate -> deviate > 0)
                .toArray();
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
