package org.evimeth.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import org.evimeth.api.Summary;
import org.evimeth.gatk.CallDifferentialMethylation;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code evimeth CallDifferentialMethylation}: hands its arguments to Barclay, which is loaded only if it runs. */
@Command(
        name = GatkCommand.NAME,
        description = {
            "Run call with GATK-style arguments.",
            "Its own --help lists them: evimeth " + GatkCommand.NAME + " --help"
        },
        preprocessor = GatkCommand.TakeAll.class)
final class GatkCommand implements Runnable {
    static final String NAME = "CallDifferentialMethylation";

    private final List<String> arguments = new ArrayList<>();

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        PrintWriter err = spec.commandLine().getErr();
        CallDifferentialMethylation tool = new CallDifferentialMethylation();
        if (!tool.parse(arguments, spec.commandLine().getOut(), err)) {
            return;
        }
        Summary summary;
        try (ConsoleProgress progress = new ConsoleProgress(err, tool.quiet())) {
            summary = tool.run(progress);
        }
        if (!tool.quiet()) {
            RunArguments.print(summary, err);
        }
    }

    /** Leaves Picocli nothing to parse. */
    static final class TakeAll implements IParameterPreprocessor {
        @Override
        public boolean preprocess(Stack<String> args, CommandSpec command, ArgSpec unused, Map<String, Object> info) {
            while (!args.isEmpty()) {
                ((GatkCommand) command.userObject()).arguments.add(args.pop());
            }
            return true;
        }
    }
}
