package org.evimeth.cli;

import org.evimeth.io.UsageException;
import org.evimeth.option.RunOptions;
import org.evimeth.stats.shrinkage.IntervalMethod;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that choose an interval, shared by {@code eb} and {@code intervals}. */
final class EbIntervalArguments {
    private static final int MAX_REPLICATES = 1_000_000;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "fseb (default), naive, bootstrap or bootstrap-unconditional. Only fseb has a guarantee.")
    private IntervalMethod method = IntervalMethod.FSEB;

    @Option(
            names = "--alpha",
            paramLabel = "A",
            description = "The probability that an interval misses (default: 0.05).")
    private double alpha = 0.05;

    @Option(names = "--simultaneous", description = "Make alpha the probability that any interval misses (Bonferroni).")
    private boolean simultaneous;

    @Option(
            names = "--replicates",
            paramLabel = "N",
            description = "Bootstrap replicates (default: set by the size of the data).")
    private @Nullable Integer replicates;

    @Option(names = "--seed", paramLabel = "N", description = "The bootstrap's seed (default: 1).")
    private long seed = 1;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    void check() {
        EbCommand.checkAlpha(alpha);
        threads();
        if (replicates != null && (replicates < 1 || replicates > MAX_REPLICATES)) {
            throw new UsageException("--replicates must be from 1 to " + MAX_REPLICATES);
        }
    }

    IntervalMethod method() {
        return method;
    }

    double alpha() {
        return alpha;
    }

    boolean simultaneous() {
        return simultaneous;
    }

    int replicates(int byDefault) {
        return replicates == null ? byDefault : replicates;
    }

    long seed() {
        return seed;
    }

    int threads() {
        return RunOptions.threads(DeclaredOptions.values(spec));
    }
}
