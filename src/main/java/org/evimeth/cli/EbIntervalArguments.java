package org.evimeth.cli;

import org.evimeth.io.UsageException;
import org.evimeth.stats.shrinkage.IntervalMethod;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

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

    @Option(names = "--threads", paramLabel = "N", description = "Threads (default: all processors).")
    private int threads = Runtime.getRuntime().availableProcessors();

    void check() {
        EbCommand.checkAlpha(alpha);
        EbCommand.checkThreads(threads);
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
        return threads;
    }
}
