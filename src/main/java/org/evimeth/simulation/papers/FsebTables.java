package org.evimeth.simulation.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.evimeth.stats.Draws;
import org.evimeth.stats.fseb.BetaBinomial;
import org.evimeth.stats.fseb.BetaPrior;
import org.evimeth.stats.fseb.Fseb;
import org.evimeth.stats.fseb.GammaPrior;
import org.evimeth.stats.fseb.Limits;
import org.evimeth.stats.fseb.NormalMeans;
import org.evimeth.stats.fseb.PoissonGamma;
import org.evimeth.stats.fseb.Proportion;
import org.evimeth.stats.fseb.Rate;

/** Tables 1 to 4 of Nguyen and Gupta (2023). Each line of the paper's figures is one row of our table. */
final class FsebTables {
    static final List<Integer> SIZES = List.of(10, 100, 1000);

    private static final int REPLICATES = 1000;
    private static final int SERIES_REPLICATES = 400;
    private static final double[] ALPHAS = {0.05, 0.005, 0.0005};
    private static final int[][] PRIORS = {{2, 2}, {2, 5}, {5, 2}};
    private static final double[] RATE_SHIFTS = {0, 1, 5, 10};
    private static final double[] LEVEL_SHIFTS = {0, 0.2, 0.5, 0.9};

    private static final String TABLE_1 = """
            0.948 0.988 0.993 1.000 1.000 1.000 1.979 1.738 1.641
            0.943 0.994 0.999 1.000 1.000 1.000 1.902 1.543 1.388
            0.947 0.994 0.999 1.000 1.000 1.000 2.058 1.633 1.455
            0.937 0.997 1.000 0.999 1.000 1.000 2.068 1.806 1.697
            0.949 0.995 1.000 1.000 1.000 1.000 1.912 1.540 1.395
            0.947 0.995 0.999 1.000 1.000 1.000 2.068 1.635 1.455
            0.949 0.991 1.000 0.999 1.000 1.000 2.087 1.815 1.705
            0.963 0.997 1.000 1.000 1.000 1.000 1.910 1.544 1.399
            0.942 0.995 0.999 1.000 1.000 1.000 2.066 1.632 1.455
            """;

    private static final String TABLE_2 = """
            0.998 1.000 1.000 3.632 5.484 6.919
            0.999 0.999 1.000 2.976 3.910 5.481
            0.997 0.999 1.000 5.468 7.118 8.349
            0.998 0.999 1.000 3.898 5.277 6.883
            0.999 1.000 1.000 2.958 3.914 5.374
            1.000 1.000 1.000 5.628 7.124 8.529
            1.000 1.000 1.000 4.070 5.424 6.344
            0.999 1.000 1.000 3.049 3.960 5.479
            0.998 1.000 1.000 5.297 7.205 8.714
            """;

    private static final String TABLE_3 = """
            0.000 0.004 0.280 0.413 0.000 0.000 0.193 0.363 0.000 0.000 0.128 0.317
            0.000 0.007 0.143 0.222 0.000 0.002 0.096 0.192 0.000 0.000 0.064 0.170
            0.001 0.001 0.177 0.389 0.000 0.000 0.107 0.320 0.000 0.000 0.052 0.254
            0.000 0.014 0.401 0.562 0.000 0.003 0.289 0.489 0.000 0.000 0.194 0.427
            0.000 0.015 0.208 0.296 0.000 0.000 0.127 0.235 0.000 0.000 0.074 0.179
            0.000 0.004 0.264 0.500 0.000 0.000 0.150 0.425 0.000 0.000 0.090 0.344
            0.001 0.021 0.423 0.576 0.000 0.001 0.300 0.513 0.000 0.000 0.216 0.450
            0.000 0.012 0.185 0.321 0.000 0.000 0.108 0.254 0.000 0.000 0.061 0.197
            0.000 0.003 0.276 0.507 0.000 0.001 0.168 0.428 0.000 0.000 0.088 0.354
            """;

    private static final String TABLE_4 = """
            0.000 0.039 0.709 1.000 0.000 0.004 0.471 1.000 0.000 0.000 0.305 0.980
            0.000 0.025 0.692 1.000 0.000 0.001 0.464 1.000 0.000 0.000 0.249 0.995
            0.000 0.052 0.690 1.000 0.000 0.006 0.459 0.993 0.000 0.000 0.281 0.993
            0.000 0.037 0.700 1.000 0.000 0.004 0.459 0.998 0.000 0.000 0.272 0.996
            0.000 0.032 0.693 1.000 0.000 0.003 0.459 0.999 0.000 0.000 0.267 0.994
            0.000 0.047 0.697 0.999 0.000 0.004 0.459 0.998 0.000 0.000 0.269 0.987
            0.000 0.031 0.707 0.998 0.000 0.003 0.476 0.992 0.000 0.000 0.280 0.982
            0.000 0.030 0.693 1.000 0.000 0.003 0.459 0.996 0.000 0.000 0.264 0.989
            0.000 0.047 0.706 0.999 0.000 0.005 0.474 0.995 0.000 0.000 0.279 0.986
            """;

    /** One row of a table, for n units whose parameters come from a prior with the given pair of parameters. */
    private interface Experiment {
        double[] run(int n, int[] prior, Draws draws);
    }

    private FsebTables() {}

    static PaperTable normalMeans(long seed) {
        PaperTable table = new PaperTable(
                "FSEB Table 1: normal means",
                3,
                "n, ψ",
                "Efron covers, α = 0.05",
                "0.005",
                "0.0005",
                "FSEB covers, 0.05",
                "0.005",
                "0.0005",
                "Printed width / Efron's, 0.05",
                "0.005",
                "0.0005",
                "Our width / Efron's, 0.05");
        double[][] paper = PaperTable.figures(TABLE_1);
        Draws draws = new Draws(seed);
        for (int n : SIZES) {
            for (int psi : new int[] {1, 5, 10}) {
                double[] printed = MathArrays.concatenate(paper[table.rows().size()], new double[] {Double.NaN});
                table.add(n + ", " + psi, normalRow(n, psi, draws), printed);
            }
        }
        return table;
    }

    /** As in the paper, replicates in which Efron's interval does not exist are left out. */
    private static double[] normalRow(int n, double psi, Draws draws) {
        NormalMeans model = new NormalMeans();
        double[] sums = new double[10];
        for (int used = 0; used < REPLICATES; ) {
            double theta = psi * draws.normal();
            double x = theta + draws.normal();
            List<Double> data = Stream.iterate(x, previous -> Math.sqrt(1 + psi * psi) * draws.normal())
                    .limit(n)
                    .toList();
            double squares = data.stream().mapToDouble(value -> value * value).sum();
            NormalMeans.Prior prior = model.holdOut(data).without(0);
            for (int i = 0; i < ALPHAS.length; i++) {
                Optional<Limits> efron = NormalMeans.efronInterval(x, n, squares, ALPHAS[i]);
                if (efron.isPresent()) {
                    Limits fseb = model.confidenceSet(x, prior, Math.log(ALPHAS[i]));
                    // The paper's formula (10) has log(1 + ψ²) twice under the root, where R ≤ 1/α gives it once.
                    double printed = 2 * Math.sqrt(Math.pow(fseb.width() / 2, 2) + Math.log1p(prior.variance()));
                    sums[i] += efron.get().contains(theta) ? 1 : 0;
                    sums[3 + i] += fseb.contains(theta) ? 1 : 0;
                    sums[6 + i] += printed / efron.get().width();
                    sums[9] += i == 0 ? fseb.width() / efron.get().width() : 0;
                    used += i == 0 ? 1 : 0;
                }
            }
        }
        return MathArrays.scale(1.0 / REPLICATES, sums);
    }

    static PaperTable poissonIntervals(long seed, List<Integer> sizes) {
        PaperTable table = new PaperTable(
                "FSEB Table 2: Poisson–gamma intervals",
                3,
                "n, prior",
                "Coverage, α = 0.05",
                "0.005",
                "0.0005",
                "Mean length, 0.05",
                "0.005",
                "0.0005");
        return fill(table, TABLE_2, sizes, seed, (n, prior, draws) -> {
            double[] sums = new double[2 * ALPHAS.length];
            for (int replicate = 0; replicate < REPLICATES; replicate++) {
                double theta = draws.gamma(prior[0]) / prior[1];
                Fseb<Rate, GammaPrior> fseb = Fseb.of(new PoissonGamma(), counts(n, prior, draws, theta));
                for (int i = 0; i < ALPHAS.length; i++) {
                    Limits interval = fseb.interval(0, ALPHAS[i]);
                    sums[i] += interval.contains(theta) ? 1 : 0;
                    sums[ALPHAS.length + i] += interval.width();
                }
            }
            return MathArrays.scale(1.0 / REPLICATES, sums);
        });
    }

    static PaperTable poissonTests(long seed, List<Integer> sizes) {
        PaperTable table =
                rejections("FSEB Table 3: rejections by the Poisson–gamma equality test", "0", "1", "5", "10");
        return fill(table, TABLE_3, sizes, seed, (n, prior, draws) -> {
            double[] rejected = new double[ALPHAS.length * RATE_SHIFTS.length];
            for (int shift = 0; shift < RATE_SHIFTS.length; shift++) {
                for (int replicate = 0; replicate < REPLICATES; replicate++) {
                    double theta = draws.gamma(prior[0]) / prior[1];
                    List<Rate> data = counts(n, prior, draws, theta, theta + RATE_SHIFTS[shift]);
                    tally(rejected, shift, Fseb.of(new PoissonGamma(), data).logEqualityEValue(0, 1));
                }
            }
            return MathArrays.scale(1.0 / REPLICATES, rejected);
        });
    }

    /** The first units have the given rates, and the rest draw theirs from the prior. */
    private static List<Rate> counts(int n, int[] prior, Draws draws, double... first) {
        List<Rate> data = new ArrayList<>();
        for (int unit = 0; unit < n; unit++) {
            double theta = unit < first.length ? first[unit] : draws.gamma(prior[0]) / prior[1];
            double exposure = 10 * draws.uniform();
            data.add(new Rate(draws.poisson(theta * exposure), exposure));
        }
        return data;
    }

    static PaperTable binomialTests(long seed, List<Integer> sizes) {
        PaperTable table =
                rejections("FSEB Table 4: rejections by the beta–binomial equality test", "0", "0.2", "0.5", "0.9");
        return fill(table, TABLE_4, sizes, seed, (n, prior, draws) -> {
            double[] rejected = new double[ALPHAS.length * LEVEL_SHIFTS.length];
            for (int shift = 0; shift < LEVEL_SHIFTS.length; shift++) {
                for (int replicate = 0; replicate < SERIES_REPLICATES; replicate++) {
                    Fseb<Proportion, BetaPrior> fseb =
                            Fseb.of(new BetaBinomial(), series(n, prior, LEVEL_SHIFTS[shift], draws));
                    for (int site = 0; site < n; site++) {
                        tally(rejected, shift, fseb.logEqualityEValue(2 * site, 2 * site + 1));
                    }
                }
            }
            return MathArrays.scale(1.0 / SERIES_REPLICATES / n, rejected);
        });
    }

    /**
     * Two series, interleaved. As in the authors' script, all sites of a series share one level. The shift is
     * subtracted where adding would pass 1; a level that fits neither is redrawn.
     */
    private static List<Proportion> series(int n, int[] prior, double shift, Draws draws) {
        double first;
        double second;
        do {
            first = draws.beta(prior[0], prior[1]);
            second = first + shift <= 1 ? first + shift : first - shift;
        } while (second < 0);
        List<Proportion> data = new ArrayList<>();
        for (int site = 0; site < n; site++) {
            long depth = 14 + (long) Math.ceil(26 * draws.uniform());
            data.add(new Proportion(draws.binomial(depth, first), depth));
            data.add(new Proportion(draws.binomial(depth, second), depth));
        }
        return data;
    }

    private static PaperTable rejections(String title, String... shifts) {
        List<String> columns = new ArrayList<>(List.of("n, prior"));
        for (String alpha : List.of("0.05", "0.005", "0.0005")) {
            columns.add("α = " + alpha + ", Δ = " + shifts[0]);
            columns.addAll(List.of(shifts).subList(1, shifts.length));
        }
        return new PaperTable(title, 3, columns.toArray(String[]::new));
    }

    private static void tally(double[] rejected, int shift, double logE) {
        for (int i = 0; i < ALPHAS.length; i++) {
            rejected[i * rejected.length / ALPHAS.length + shift] += logE >= -Math.log(ALPHAS[i]) ? 1 : 0;
        }
    }

    private static PaperTable fill(
            PaperTable table, String figures, List<Integer> sizes, long seed, Experiment experiment) {
        double[][] paper = PaperTable.figures(figures);
        Draws draws = new Draws(seed);
        for (int n : sizes) {
            for (int i = 0; i < PRIORS.length; i++) {
                String setting = n + ", (" + PRIORS[i][0] + ", " + PRIORS[i][1] + ")";
                table.add(setting, experiment.run(n, PRIORS[i], draws), paper[SIZES.indexOf(n) * PRIORS.length + i]);
            }
        }
        return table;
    }
}
