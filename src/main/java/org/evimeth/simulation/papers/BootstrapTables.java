package org.evimeth.simulation.papers;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evimeth.stats.fseb.BetaBinomial;
import org.evimeth.stats.fseb.BetaPrior;
import org.evimeth.stats.fseb.GammaPrior;
import org.evimeth.stats.fseb.Limits;
import org.evimeth.stats.fseb.PoissonGamma;
import org.evimeth.stats.fseb.Proportion;
import org.evimeth.stats.fseb.Rate;
import org.evimeth.stats.shrinkage.CarlinGelfand;

/** Tables 2 and 4 of Carlin and Gelfand. */
final class BootstrapTables {
    private static final double ALPHA = 0.1;
    private static final int REPLICATES = 5000;

    private BootstrapTables() {}

    /** Wrong answers out of four by six subjects (Burton and Turvey 1988), with a Beta(1, b) prior. */
    static CarlinGelfand<Proportion, BetaPrior> psychologyFit() {
        return CarlinGelfand.of(
                BetaBinomial.withFixedA(1),
                Stream.of(2, 2, 1, 0, 0, 0)
                        .map(wrong -> new Proportion(wrong, 4))
                        .toList());
    }

    /** Failures of ten pumps, over thousands of hours (Worledge, Stringham and McClymont 1982). */
    static CarlinGelfand<Rate, GammaPrior> pumpFit() {
        int[] failures = {5, 1, 5, 14, 3, 19, 1, 1, 4, 22};
        double[] hours = {94.32, 15.72, 62.88, 125.76, 5.24, 31.44, 1.048, 1.048, 2.096, 10.48};
        return CarlinGelfand.of(
                new PoissonGamma(),
                IntStream.range(0, hours.length)
                        .mapToObj(i -> new Rate(failures[i], hours[i]))
                        .toList());
    }

    static PaperTable psychology(long seed) {
        return table(
                "Carlin and Gelfand Table 2: psychology test, 90% intervals",
                psychologyFit(), seed, List.of(1, 3, 4), """
                0.336 0.112 0.604 0.108 0.690 0.100 0.627
                0.224 0.047 0.474 0.044 0.570 0.047 0.576
                0.112 0.006 0.315 0.006 0.415 0.008 0.455
                """);
    }

    static PaperTable pumps(long seed) {
        return table(
                "Carlin and Gelfand Table 4: pump failures, 90% intervals", pumpFit(), seed, List.of(1, 5, 6, 10), """
                0.061 0.026 0.107 0.026 0.109 0.025 0.108
                0.588 0.195 1.154 0.158 1.271 0.163 1.284
                0.606 0.401 0.846 0.394 0.863 0.398 0.863
                1.944 1.327 2.658 1.230 2.735 1.311 2.674
                """);
    }

    private static <X, P> PaperTable table(
            String title, CarlinGelfand<X, P> fit, long seed, List<Integer> numbers, String figures) {
        PaperTable table = new PaperTable(
                title,
                3,
                "Unit",
                "Estimate",
                "Naive low",
                "high",
                "Unconditional low",
                "high",
                "Conditional low",
                "high");
        double[][] paper = PaperTable.figures(figures);
        CarlinGelfand<X, P>.Bootstrap bootstrap = fit.bootstrap(REPLICATES, seed);
        for (int number : numbers) {
            Limits naive = fit.naive(number - 1, ALPHA);
            Limits unconditional = bootstrap.unconditional(number - 1, ALPHA);
            Limits conditional = bootstrap.conditional(number - 1, ALPHA);
            double[] ours = {
                fit.estimate(number - 1),
                naive.low(),
                naive.high(),
                unconditional.low(),
                unconditional.high(),
                conditional.low(),
                conditional.high()
            };
            table.add(String.valueOf(number), ours, paper[table.rows().size()]);
        }
        return table;
    }
}
