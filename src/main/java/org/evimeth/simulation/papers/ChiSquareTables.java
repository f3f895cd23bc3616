package org.evimeth.simulation.papers;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.evimeth.stats.Draws;
import org.evimeth.stats.shrinkage.Noncentrality;
import org.evimeth.stats.shrinkage.Tweedie;

/** The experiments behind Figures 5 and 6 of Du and Hu (2021). */
final class ChiSquareTables {
    private static final int DF = 7;
    private static final double ALPHA = 0.1;
    private static final double FDR = 0.1;
    private static final int REPLICATES = 50;
    private static final int VARIABLES = 100;
    private static final int SUBJECTS = 300;

    private ChiSquareTables() {}

    static PaperTable coverage(long seed) {
        PaperTable table = new PaperTable(
                "Du and Hu Figure 5: coverage of 90% intervals, k = 7, λ ~ Gamma(2, scale 10)",
                3, "Setting", "Mean of 50 studies", "Lowest", "Highest");
        Draws draws = new Draws(seed);
        table.add("1,000 statistics", summary(1000, 1, draws), new double[] {0.904, Double.NaN, Double.NaN});
        table.add(
                "5,000, 90% null; true discoveries at 10% FDR",
                summary(5000, 0.1, draws), new double[] {0.902, Double.NaN, Double.NaN});
        return table;
    }

    private static double[] summary(int count, double nonNull, Draws draws) {
        double[] shares = DoubleStream.generate(() -> covered(count, nonNull, draws))
                .limit(REPLICATES)
                .toArray();
        return new double[] {StatUtils.mean(shares), StatUtils.min(shares), StatUtils.max(shares)};
    }

    private static double covered(int count, double nonNull, Draws draws) {
        double[] effects = DoubleStream.generate(() -> draws.uniform() <= nonNull ? 10 * draws.gamma(2) : 0)
                .limit(count)
                .toArray();
        double[] statistics = Arrays.stream(effects)
                .map(effect -> draws.chiSquare(DF, effect))
                .toArray();
        Tweedie fit = Tweedie.fit(statistics, DF);
        double cutOff = nonNull < 1 ? cutOff(statistics) : 0;
        double selected = 0;
        double covered = 0;
        for (int i = 0; i < count; i++) {
            if (effects[i] > 0 && statistics[i] >= cutOff) {
                Noncentrality posterior =
                        nonNull < 1 ? fit.nonNullPosterior(statistics[i]) : fit.posterior(statistics[i]);
                selected++;
                covered += posterior.interval(ALPHA).contains(effects[i]) ? 1 : 0;
            }
        }
        return covered / selected;
    }

    /** The smallest statistic that Benjamini and Hochberg's procedure selects. */
    private static double cutOff(double[] statistics) {
        double[] sorted = statistics.clone();
        Arrays.sort(sorted);
        for (int i = 0; i < sorted.length; i++) {
            if (Gamma.regularizedGammaQ(DF / 2.0, sorted[i] / 2) <= FDR * (sorted.length - i) / sorted.length) {
                return sorted[i];
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** The module triplets are {X₃, X₄, X₅} and the 98 that hold {X₁, X₂}. The paper shows one study. */
    static PaperTable xor(long seed, int studies) {
        PaperTable table = new PaperTable(
                "Du and Hu Figure 6: the 99 triplets of two XOR modules among 161,700",
                0,
                "Study",
                "Modules selected",
                "significant",
                "dominating all others",
                "by whole intervals",
                "Others selected",
                "significant",
                "Median module statistic",
                "Largest other");
        Draws draws = new Draws(seed);
        for (int study = 1; study <= studies; study++) {
            BitSet modules = new BitSet();
            double[] statistics = tripletStatistics(draws, modules);
            Tweedie fit = Tweedie.fit(statistics, DF);
            double cutOff = cutOff(statistics);
            List<Noncentrality> real = selected(modules, statistics, cutOff, fit);
            double median = StatUtils.percentile(
                    modules.stream().mapToDouble(i -> statistics[i]).toArray(), 50);
            modules.flip(0, statistics.length);
            List<Noncentrality> others = selected(modules, statistics, cutOff, fit);
            double[] ours = DoubleStream.of(
                            real.size(),
                            (double) real.stream()
                                    .filter(one -> one.isSignificant(ALPHA))
                                    .count(),
                            (double) real.stream()
                                    .filter(one -> others.stream().allMatch(other -> one.dominates(other, ALPHA)))
                                    .count(),
                            (double) real.stream()
                                    .filter(one ->
                                            others.stream().allMatch(other -> one.intervalDominates(other, ALPHA)))
                                    .count(),
                            others.size(),
                            (double) others.stream()
                                    .filter(one -> one.isSignificant(ALPHA))
                                    .count(),
                            median,
                            modules.stream()
                                    .mapToDouble(i -> statistics[i])
                                    .max()
                                    .orElseThrow())
                    .toArray();
            table.add(String.valueOf(study), ours, new double[] {99, 99, 99, 99, 8, 0, Double.NaN, Double.NaN});
        }
        return table;
    }

    private static List<Noncentrality> selected(BitSet among, double[] statistics, double cutOff, Tweedie fit) {
        return among.stream()
                .filter(i -> statistics[i] >= cutOff)
                .mapToObj(i -> fit.posterior(statistics[i]))
                .toList();
    }

    private static double[] tripletStatistics(Draws draws, BitSet modules) {
        int[][] x = new int[VARIABLES][SUBJECTS];
        for (int[] variable : x) {
            Arrays.setAll(variable, subject -> draws.uniform() <= 0.5 ? 1 : 0);
        }
        double[] y = new double[SUBJECTS];
        Arrays.setAll(
                y,
                i -> (draws.uniform() <= 0.5 ? x[0][i] ^ x[1][i] : x[2][i] ^ x[3][i] ^ x[4][i]) + draws.normal() / 2);
        double[] standard = StatUtils.normalize(y);
        DoubleStream.Builder statistics = DoubleStream.builder();
        int index = 0;
        for (int a = 0; a < VARIABLES; a++) {
            for (int b = a + 1; b < VARIABLES; b++) {
                for (int c = b + 1; c < VARIABLES; c++) {
                    modules.set(index++, b == 1 || (a == 2 && c == 4));
                    statistics.add(betweenGroups(x[a], x[b], x[c], standard));
                }
            }
        }
        return statistics.build().toArray();
    }

    private static double betweenGroups(int[] a, int[] b, int[] c, double[] y) {
        double[] sums = new double[DF + 1];
        int[] sizes = new int[DF + 1];
        for (int i = 0; i < y.length; i++) {
            int group = 4 * a[i] + 2 * b[i] + c[i];
            sums[group] += y[i];
            sizes[group]++;
        }
        double statistic = 0;
        for (int group = 0; group < sums.length; group++) {
            statistic += sums[group] * sums[group] / Math.max(1, sizes[group]);
        }
        return statistic;
    }
}
