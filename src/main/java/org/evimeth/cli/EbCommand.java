package org.evimeth.cli;

import org.evimeth.io.UsageException;
import picocli.CommandLine.Command;

/** {@code evimeth eb}: the parent of the commands for plain tables. */
@Command(
        name = "eb",
        description = "Add empirical Bayes estimates and intervals to a plain table.",
        subcommands = {
            EbIntervalCommand.Normal.class,
            EbIntervalCommand.Poisson.class,
            EbIntervalCommand.Binomial.class,
            EbVariancesCommand.class,
            EbChiSquareCommand.class,
            EbTablesCommand.class
        })
final class EbCommand implements Runnable {
    @Override
    public void run() {
        throw new UsageException("eb needs a command: normal, poisson, binomial, variances, chisq or tables");
    }

    static double checkAlpha(double alpha) {
        if (!(alpha > 0 && alpha < 1)) {
            throw new UsageException("--alpha must lie between 0 and 1, as in 0.05");
        }
        return alpha;
    }

    static void checkDf(double df) {
        if (!(df >= 0.01 && df <= 1e6)) {
            throw new UsageException("--df must be positive (0.01 to 1000000)");
        }
    }
}
