package org.evimeth.cli;

import htsjdk.samtools.util.Log;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Set;
import org.evimeth.io.InputException;
import org.evimeth.io.UsageException;
import org.evimeth.io.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The command line: chooses the command, and turns each kind of failure into its exit status. */
@Command(
        name = "evimeth",
        description = "Finds differential DNA methylation, with a false discovery rate that holds.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.VersionProvider.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100)
public final class Main {
    private static final int USAGE = 1;
    private static final int BAD_INPUT = 2;
    private static final int BUG = 3;

    /** In the order of the help. */
    private static final List<String> COMMANDS = List.of(
            "call",
            "explore",
            "outliers",
            "power",
            "matrix",
            "plot",
            "samples",
            "sheet",
            "counts",
            "split",
            "fit",
            "scan",
            "gather",
            "intervals",
            "eb",
            "simulate",
            GatkCommand.NAME,
            "completion",
            "help");

    /** The commands that describe the others. */
    private static final Set<String> ABOUT_ALL = Set.of("help", "completion");

    private Main() {}

    /** A switch loads only the class that is asked for; a table of constructor references would load them all. */
    private static Object command(String name) {
        return switch (name) {
            case "call" -> new CallCommand();
            case "explore" -> new ExploreCommand();
            case "outliers" -> new OutliersCommand();
            case "power" -> new PowerCommand();
            case "matrix" -> new MatrixCommand();
            case "plot" -> new PlotCommand();
            case "samples" -> new SamplesCommand();
            case "sheet" -> new SheetCommand();
            case "counts" -> new CountsCommand();
            case "split" -> new SplitCommand();
            case "fit" -> new FitCommand();
            case "scan" -> new ScanCommand();
            case "gather" -> new GatherCommand();
            case "intervals" -> new IntervalsCommand();
            case "eb" -> new EbCommand();
            case "simulate" -> new SimulateCommand();
            case GatkCommand.NAME -> new GatkCommand();
            case "completion" -> new CompletionCommand();
            case "help" -> new CommandLine.HelpCommand();
            default -> throw new IllegalArgumentException("no command is named " + name);
        };
    }

    /** Runs a command and exits with its status. */
    public static void main(String[] args) {
        Log.setGlobalLogLevel(Log.LogLevel.ERROR);
        // Picocli would load the classes of dates, SQL and Groovy at every start, and no option needs them.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        System.exit(run(out, err, args));
    }

    /** Runs a command. Returns 0 when done, 1 for bad usage, 2 for bad input or environment, and 3 for a bug. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        try {
            CommandLine line = commandLine(args).setOut(out).setErr(err);
            int status = line.getExecutionStrategy().execute(line.parseArgs(args));
            if (out.checkError()) {
                throw new InputException("standard output could not be written");
            }
            return status;
        } catch (CommandLine.ExecutionException e) {
            return report(e.getCause() == null ? e : e.getCause(), err);
        } catch (RuntimeException | Error e) {
            return report(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Builds only the command that is asked for, since reflecting on all of them slows every start. */
    static CommandLine commandLine(String... args) {
        boolean one = args.length > 0 && COMMANDS.contains(args[0]) && !ABOUT_ALL.contains(args[0]);
        CommandLine line = new CommandLine(new Main());
        for (String name : one ? List.of(args[0]) : COMMANDS) {
            line.addSubcommand(name, command(name));
        }
        addDeclaredOptions(line);
        // With clustering, -output would be -o with the value "utput".
        return line.setCaseInsensitiveEnumValuesAllowed(true).setPosixClusteredShortOptionsAllowed(false);
    }

    private static void addDeclaredOptions(CommandLine line) {
        if (line.getCommand() instanceof DeclaredOptions.Taker taker) {
            DeclaredOptions.addTo(line.getCommandSpec(), taker);
            line.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, new SectionedHelp());
        }
        line.getSubcommands().values().stream().distinct().forEach(Main::addDeclaredOptions);
    }

    private static int report(Throwable failure, PrintWriter err) {
        if (failure instanceof ParameterException usage) {
            err.println("evimeth: " + UsageMessages.of(usage));
            err.println("See '" + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return USAGE;
        }
        if (failure instanceof UsageException) {
            err.println("evimeth: " + failure.getMessage());
            return USAGE;
        }
        if (failure instanceof InputException
                || failure instanceof UncheckedIOException
                || failure instanceof InvalidPathException) {
            err.println("evimeth: " + failure.getMessage());
            return BAD_INPUT;
        }
        if (failure instanceof OutOfMemoryError) {
            err.println("evimeth: out of memory; allow more, as in JAVA_OPTS=-Xmx2g, or use fewer --threads");
            return outOfMemoryStatus();
        }
        err.println("evimeth: this is a bug; please report it with the lines below");
        failure.printStackTrace(err);
        return BUG;
    }

    /** A workflow that retries with more memory asks for a status of its own. */
    private static int outOfMemoryStatus() {
        String asked = System.getenv("EVIMETH_OUT_OF_MEMORY_STATUS");
        return asked != null && asked.matches("[1-9]\\d?|1\\d\\d|2[0-4]\\d|25[0-5]")
                ? Integer.parseInt(asked)
                : BAD_INPUT;
    }

    static final class VersionProvider implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"evimeth " + Version.current()};
        }
    }
}
