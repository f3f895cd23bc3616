package org.evimeth.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.evimeth.io.Progress;
import org.evimeth.io.UsageException;
import org.evimeth.io.delimited.DelimitedTable;
import org.evimeth.io.delimited.NamedCells;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The table that an {@code eb} command reads, and prints again with more columns. */
final class EbTableArguments {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Parameters(
            paramLabel = "TABLE",
            description = "A table with a header, separated by tabs, commas, "
                    + "semicolons or spaces, or .xlsx; - for standard input.")
    private String table;

    @Option(
            names = "--columns",
            split = ",",
            paramLabel = "NAME",
            description = "The columns to read, if they have other names, in the same order.")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--prefix", paramLabel = "TEXT", description = "Put before the names of the new columns.")
    private String prefix = "";

    /** The names of the columns to read: the usual ones, or the user's in their place. */
    List<String> columns(String... usual) {
        if (!columns.isEmpty() && columns.size() != usual.length) {
            throw new UsageException("--columns needs a name for each of: " + String.join(", ", usual));
        }
        return columns.isEmpty() ? List.of(usual) : columns;
    }

    <T> DelimitedTable<T> read(List<String> names, Function<NamedCells, T> parser, List<String> added) {
        if (!prefix.matches("[\\p{L}\\p{N}_.-]*")) {
            throw new UsageException("--prefix may hold only letters, digits, '_', '.' and '-'");
        }
        DelimitedTable<T> read =
                DelimitedTable.read(Path.of(table.equals("-") ? "/dev/stdin" : table), names, parser, messages());
        read.requireNew(prefixed(added));
        return read;
    }

    void print(DelimitedTable<?> read, List<String> added, IntFunction<double[]> numbers) {
        read.print(spec.commandLine().getOut(), prefixed(added), numbers);
    }

    Progress messages() {
        return new ConsoleProgress(spec.commandLine().getErr(), true);
    }

    private List<String> prefixed(List<String> names) {
        return names.stream().map(name -> prefix + name).toList();
    }
}
