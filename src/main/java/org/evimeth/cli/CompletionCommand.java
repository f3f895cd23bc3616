package org.evimeth.cli;

import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** {@code evimeth completion}. */
@Command(
        name = "completion",
        description = {
            "Print a tab-completion script for bash and zsh.",
            "To use it in this shell: source <(evimeth completion)"
        })
final class CompletionCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        CommandSpec root = spec.root();
        relabel(root);
        spec.commandLine().getOut().print(AutoComplete.bash(root.name(), root.commandLine()));
    }

    /** The script keeps an option's values in a variable named after its label, so options cannot share a label. */
    private static void relabel(CommandSpec command) {
        for (OptionSpec option : List.copyOf(command.options())) {
            if (option.completionCandidates() != null) {
                command.remove(option);
                command.addOption(option.toBuilder()
                        .paramLabel(option.longestName().replace("--", ""))
                        .build());
            }
        }
        command.subcommands().values().forEach(subcommand -> relabel(subcommand.getCommandSpec()));
    }
}
