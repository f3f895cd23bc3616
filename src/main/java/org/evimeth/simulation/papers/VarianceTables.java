package org.evimeth.simulation.papers;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.evimeth.stats.Draws;
import org.evimeth.stats.shrinkage.Febv;
import org.evimeth.stats.shrinkage.Smyth;

/** Tables 1 and 2 of Kwon and Zhao (2022). */
final class VarianceTables {
    /** A prior for the variances, and the paper's figures for the four selections. */
    record Setting(String name, ToDoubleFunction<Draws> prior, String figures) {}

    static final List<Setting> SETTINGS = List.of(
            new Setting("I", draws -> 1 / draws.gamma(10), """
                    2.60 -0.90 -1.06 -1.06
                    2.00 -0.89 -1.05 -1.05
                    0.77 -0.91 -1.05 -1.03
                    0.38 -0.96 -1.06 -1.03
                    """),
            new Setting("II", VarianceTables::inverseGammaMixture, """
                    2.34 -0.14 -0.21 -0.22
                    1.79 -0.10 -0.20 -0.22
                    0.75 0.14 -0.43 -0.52
                    0.36 0.01 -0.48 -0.55
                    """),
            // The paper's text gives the two weights the other way round; its figures come from these.
            new Setting("III", draws -> draws.uniform() <= 0.4 ? 0.25 : 4, """
                    2.22 -0.28 -0.48 -0.60
                    1.72 -0.06 -0.36 -0.39
                    0.69 0.26 -0.35 -0.58
                    0.92 0.23 -0.36 -0.47
                    """),
            new Setting(
                    "IV",
                    draws -> draws.uniform() <= 0.4 ? inverseGaussian(0.25, 1, draws) : inverseGaussian(4, 256, draws),
                    """
                    2.28 -0.08 -0.28 -0.28
                    1.73 -0.13 -0.28 -0.32
                    0.72 0.29 -0.34 -0.56
                    0.70 0.37 -0.30 -0.51
                    """));

    private static final int DF = 5;
    private static final int UNITS = 1000;
    private static final int NEW_UNITS = 100;
    private static final int REPLICATES = 500;
    private static final int ESTIMATORS = 4;
    private static final List<String> SELECTIONS = List.of("smallest 1%", "smallest 5%", "all", "new observation");

    private record Unit(double truth, double observed) {}

    private VarianceTables() {}

    static PaperTable risks(long seed, List<Setting> settings) {
        PaperTable table = new PaperTable(
                "Kwon and Zhao Tables 1 and 2: log₁₀ risk of variance estimators",
                2,
                "Setting",
                "s²",
                "Smyth",
                "Modified Smyth",
                "F-EBV");
        Draws draws = new Draws(seed);
        for (Setting setting : settings) {
            double[][] losses = new double[SELECTIONS.size()][ESTIMATORS];
            for (int replicate = 0; replicate < REPLICATES; replicate++) {
                addLosses(losses, sample(setting, UNITS, draws), sample(setting, NEW_UNITS, draws));
            }
            double[][] paper = PaperTable.figures(setting.figures);
            for (int i = 0; i < losses.length; i++) {
                double[] risks = Arrays.stream(losses[i])
                        .map(sum -> Math.log10(sum / REPLICATES))
                        .toArray();
                table.add(setting.name + ", " + SELECTIONS.get(i), risks, paper[i]);
            }
        }
        return table;
    }

    private static void addLosses(double[][] losses, List<Unit> fitted, List<Unit> fresh) {
        double[] variances = fitted.stream().mapToDouble(Unit::observed).toArray();
        Smyth smyth = Smyth.fit(variances, DF);
        List<DoubleUnaryOperator> estimators = List.of(
                variance -> variance, smyth::estimate, smyth::modifiedEstimate, Febv.fit(variances, DF)::estimate);
        List<List<Unit>> selections =
                List.of(fitted.subList(0, UNITS / 100), fitted.subList(0, UNITS / 20), fitted, fresh);
        for (int i = 0; i < selections.size(); i++) {
            for (Unit unit : selections.get(i)) {
                for (int j = 0; j < ESTIMATORS; j++) {
                    double error = unit.truth / estimators.get(j).applyAsDouble(unit.observed) - 1;
                    losses[i][j] += error * error / selections.get(i).size();
                }
            }
        }
    }

    private static List<Unit> sample(Setting setting, int units, Draws draws) {
        return Stream.generate(() -> setting.prior.applyAsDouble(draws))
                .limit(units)
                .map(truth -> new Unit(truth, truth * draws.chiSquare(DF, 0) / DF))
                .sorted(Comparator.comparingDouble(Unit::observed))
                .toList();
    }

    private static double inverseGammaMixture(Draws draws) {
        double component = draws.uniform();
        if (component <= 0.2) {
            return 1 / draws.gamma(10);
        }
        return component <= 0.6 ? 6 / draws.gamma(8) : 19 / draws.gamma(9);
    }

    /** By the method of Michael, Schucany and Haas (1976). */
    private static double inverseGaussian(double mean, double shape, Draws draws) {
        double half = mean * Math.pow(draws.normal(), 2) / (2 * shape);
        double ratio = 1 + half - Math.sqrt(half * (half + 2));
        return draws.uniform() <= 1 / (1 + ratio) ? mean * ratio : mean / ratio;
    }
}
