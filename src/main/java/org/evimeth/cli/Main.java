package org.evimeth.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.evimeth.io.InputException;
import org.evimeth.io.UsageException;
import org.evimeth.io.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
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

    private Main() {}

    private static Map<String, Supplier<Object>> commands() {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("call", CallCommand::new);
        commands.put("counts", CountsCommand::new);
        commands.put("fit", FitCommand::new);
        commands.put("scan", ScanCommand::new);
        commands.put("gather", GatherCommand::new);
        commands.put("intervals", IntervalsCommand::new);
        commands.put("eb", EbCommand::new);
        commands.put("simulate", SimulateCommand::new);
        commands.put("help", CommandLine.HelpCommand::new);
        return commands;
    }

    /** Runs a command and exits with its status. */
    public static void main(String[] args) {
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
        Map<String, Supplier<Object>> commands = commands();
        boolean one = args.length > 0 && commands.containsKey(args[0]) && !args[0].equals("help");
        CommandLine line = new CommandLine(new Main());
        commands.forEach((name, command) -> {
            if (!one || name.equals(args[0])) {
                line.addSubcommand(name, command.get());
            }
        });
        return line.setCaseInsensitiveEnumValuesAllowed(true);
    }

    private static int report(Throwable failure, PrintWriter err) {
        if (failure instanceof ParameterException usage) {
            err.println("evimeth: " + usage.getMessage());
            CommandLine.UnmatchedArgumentException.printSuggestions(usage, err);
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
            return BAD_INPUT;
        }
        err.println("evimeth: this is a bug; please report it with the lines below");
        failure.printStackTrace(err);
        return BUG;
    }

    static final class VersionProvider implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"evimeth " + Version.current()};
        }
    }
}
