package org.evimeth.cli;

import java.util.Arrays;
import java.util.List;
import org.evimeth.io.delimited.DelimitedTable;
import org.evimeth.stats.fseb.Limits;
import org.evimeth.stats.shrinkage.Noncentrality;
import org.evimeth.stats.shrinkage.Tweedie;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code evimeth eb chisq}. */
@Command(
        name = "chisq",
        description = "Effect sizes of chi-square statistics, corrected for selection. Reads: statistic.")
final class EbChiSquareCommand implements Runnable {
    private static final List<String> COLUMNS = List.of("estimate", "low", "high", "sd", "local_fdr", "significant");
    private static final int USUAL_COLUMNS = 3;
    private static final int FEW_ROWS = 100;

    @Mixin
    private EbTableArguments source;

    @Option(names = "--df", required = true, paramLabel = "K", description = "Each statistic's degrees of freedom.")
    private double df;

    @Option(
            names = "--alpha",
            paramLabel = "A",
            description = "The probability that an interval misses (default: 0.05).")
    private double alpha = 0.05;

    @Option(
            names = "--non-null",
            description = "Estimate each effect given that it is not 0, by the local fdr adjustment.")
    private boolean nonNull;

    @Option(names = "--details", description = "Also add sd, local_fdr and significant.")
    private boolean details;

    @Override
    public void run() {
        EbCommand.checkDf(df);
        EbCommand.checkAlpha(alpha);
        List<String> added = details ? COLUMNS : COLUMNS.subList(0, USUAL_COLUMNS);
        DelimitedTable<Double> table = source.read(source.columns("statistic"), row -> row.nonNegative(0), added);
        double[] statistics =
                table.values().stream().mapToDouble(Double::doubleValue).toArray();
        if (statistics.length < FEW_ROWS) {
            source.messages()
                    .warning("under " + FEW_ROWS
                            + " statistics say little of their distribution, so the results are rough; give all of "
                            + "a study's statistics, not only the selected ones");
        }
        Tweedie fit = Tweedie.fit(statistics, df);
        source.print(table, added, row -> {
            double statistic = statistics[row];
            Noncentrality effect = nonNull ? fit.nonNullPosterior(statistic) : fit.posterior(statistic);
            Limits interval = effect.interval(alpha);
            double[] cells = {
                effect.mean(),
                interval.low(),
                interval.high(),
                Math.sqrt(effect.variance()),
                fit.localFdr(statistic),
                effect.isSignificant(alpha) ? 1 : 0
            };
            return Arrays.copyOf(cells, added.size());
        });
    }
}
