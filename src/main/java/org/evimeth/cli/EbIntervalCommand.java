package org.evimeth.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.evimeth.io.Parallel;
import org.evimeth.io.UsageException;
import org.evimeth.io.delimited.DelimitedTable;
import org.evimeth.io.delimited.NamedCells;
import org.evimeth.option.RunOptions;
import org.evimeth.stats.fseb.BetaBinomial;
import org.evimeth.stats.fseb.ConjugateModel;
import org.evimeth.stats.fseb.Fseb;
import org.evimeth.stats.fseb.NormalMeans;
import org.evimeth.stats.fseb.PoissonGamma;
import org.evimeth.stats.fseb.Proportion;
import org.evimeth.stats.fseb.Rate;
import org.evimeth.stats.shrinkage.IntervalMethod;
import org.evimeth.stats.shrinkage.ShrunkenUnits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code evimeth eb normal}, {@code eb poisson} and {@code eb binomial}. */
abstract class EbIntervalCommand implements Runnable, DeclaredOptions.Taker {
    private static final List<String> ADDED = List.of("estimate", "low", "high");

    @Mixin
    private EbTableArguments source;

    @Mixin
    private EbIntervalArguments options;

    @Override
    public List<org.evimeth.option.Option<?>> options() {
        return List.of(RunOptions.THREADS);
    }

    @Option(
            names = "--selected",
            paramLabel = "COLUMN",
            description = "Give intervals only to the rows marked 1 or true there, with a false coverage rate "
                    + "of at most alpha however they were chosen. Needs fseb.")
    private @Nullable String selected;

    @Command(name = "normal", description = "Means of values with a standard error of 1. Reads: value.")
    static final class Normal extends EbIntervalCommand {
        @Override
        public void run() {
            addIntervals(new NormalMeans(), row -> row.number(0), "value");
        }
    }

    @Command(name = "poisson", description = "Rates of events. Reads: count, exposure.")
    static final class Poisson extends EbIntervalCommand {
        @Override
        public void run() {
            addIntervals(new PoissonGamma(), row -> new Rate(row.count(0), row.number(1)), "count", "exposure");
        }
    }

    @Command(name = "binomial", description = "Proportions. Reads: successes, trials.")
    static final class Binomial extends EbIntervalCommand {
        @Option(names = "--prior-a", paramLabel = "A", description = "Fix a in the fitted prior Beta(a, b).")
        private @Nullable Double priorA;

        @Override
        public void run() {
            if (priorA != null && !(priorA >= 1e-6 && priorA <= 1e6)) {
                throw new UsageException("--prior-a must be positive (0.000001 to 1000000)");
            }
            addIntervals(
                    priorA == null ? new BetaBinomial() : BetaBinomial.withFixedA(priorA),
                    row -> new Proportion(row.count(0), row.count(1)),
                    "successes",
                    "trials");
        }
    }

    private record Unit<X>(X observation, boolean wanted) {}

    final <X, P> void addIntervals(ConjugateModel<X, P> model, Function<NamedCells, X> parser, String... usualColumns) {
        options.check();
        List<String> columns = new ArrayList<>(source.columns(usualColumns));
        if (selected != null) {
            if (options.simultaneous() || options.method() != IntervalMethod.FSEB) {
                throw new UsageException("--selected needs --method fseb, and cannot be used with --simultaneous");
            }
            columns.add(selected);
        }
        DelimitedTable<Unit<X>> table = source.read(
                columns,
                row -> new Unit<>(parser.apply(row), selected == null || row.flag(usualColumns.length)),
                ADDED);
        List<Unit<X>> units = table.values();
        int replicates = options.replicates(ShrunkenUnits.defaultReplicates(units.size()));
        ShrunkenUnits fit = ShrunkenUnits.of(
                model, units.stream().map(Unit::observation).toList(), options.method(), replicates, options.seed());
        if (fit.collapsed() && options.method() != IntervalMethod.FSEB) {
            source.messages()
                    .warning("the rows vary no more than sampling explains, so these intervals take them for "
                            + "nearly equal, and are too short if they are not; --method fseb stays valid");
        }
        long wanted = units.stream().filter(Unit::wanted).count();
        double alpha =
                Fseb.selectedAlpha(options.alpha(), options.simultaneous() ? 1 : Math.max(1, wanted), units.size());
        List<ShrunkenUnits.Estimate> estimates =
                Parallel.map(options.threads(), units.size(), row -> fit.estimate(row, alpha));
        source.print(table, ADDED, row -> {
            ShrunkenUnits.Estimate estimate = estimates.get(row);
            return units.get(row).wanted
                    ? new double[] {
                        estimate.value(),
                        estimate.interval().low(),
                        estimate.interval().high()
                    }
                    : new double[] {estimate.value(), Double.NaN, Double.NaN};
        });
    }
}
