package org.evimeth.simulation.papers;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.evimeth.io.Parallel;

/** Regenerates the papers' tables. */
public final class PaperTables {
    private PaperTables() {}

    /** Hands over each table as Markdown, in a fixed order. The figures depend on the seed alone. */
    public static void write(long seed, int threads, Consumer<String> out) {
        List<Supplier<PaperTable>> tables = List.of(
                () -> FsebTables.normalMeans(seed),
                () -> FsebTables.poissonIntervals(seed, FsebTables.SIZES),
                () -> FsebTables.poissonTests(seed, FsebTables.SIZES),
                () -> FsebTables.binomialTests(seed, FsebTables.SIZES),
                () -> BootstrapTables.psychology(seed),
                () -> BootstrapTables.pumps(seed),
                () -> VarianceTables.risks(seed, VarianceTables.SETTINGS),
                () -> ChiSquareTables.coverage(seed),
                () -> ChiSquareTables.xor(seed, 10));
        Parallel.<String>ordered(
                threads, tables.size(), () -> i -> tables.get(i).get().markdown(), out);
    }
}
