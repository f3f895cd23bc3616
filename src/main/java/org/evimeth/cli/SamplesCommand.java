package org.evimeth.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.evimeth.io.InputException;
import org.evimeth.io.OutputSet;
import org.evimeth.io.UsageException;
import org.evimeth.study.SheetDraft;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code evimeth samples}. */
@Command(
        name = "samples",
        description = "List files as a sample sheet, with the groups left to fill in.",
        footerHeading = "%nExample:%n",
        footer = "  evimeth samples coverage/*.cov.gz -o samples.csv")
final class SamplesCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "INPUT", description = "Counts or alignments. None is opened.")
    private List<Path> inputs;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "A new FILE.csv; or - for standard output, as a sheet for the current folder.")
    private Path output;

    @Option(names = "--quiet", description = "Print only warnings and errors.")
    private boolean quiet;

    @Override
    public void run() {
        try (ConsoleProgress progress = new ConsoleProgress(spec.commandLine().getErr(), quiet)) {
            if (output.toString().equals("-") || output.toString().equals("/dev/stdout")) {
                spec.commandLine().getOut().print(SheetDraft.of(inputs, Path.of(""), progress));
                spec.commandLine().getOut().flush();
                return;
            }
            if (output.toString().matches("(?i).*\\.(xlsx?|ods|tsv|gz)")) {
                throw new UsageException("the sheet is written as CSV; give --output a name that ends in .csv");
            }
            // An earlier sheet holds the groups that someone has typed.
            if (Files.exists(output, LinkOption.NOFOLLOW_LINKS)) {
                throw new InputException(output, "exists already; remove it, or give another --output");
            }
            String text = SheetDraft.of(inputs, output.toAbsolutePath().resolveSibling("."), progress);
            try (OutputSet outputs = OutputSet.file(output, inputs)) {
                Files.writeString(outputs.stage(""), text);
                outputs.commit();
            } catch (IOException e) {
                throw new InputException(output, e);
            }
            progress.notice("Wrote " + output + "; fill in its column of groups");
        }
    }
}
