package org.evimeth.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.evimeth.io.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Words Picocli's refusals for the user. */
final class UsageMessages {
    private UsageMessages() {}

    static String of(ParameterException refusal) {
        CommandLine command = refusal.getCommandLine();
        List<String> unmatched = command.getUnmatchedArguments();
        if (!unmatched.isEmpty()
                && !unmatched.get(0).startsWith("-")
                && !command.getSubcommands().isEmpty()) {
            return "unknown command '" + unmatched.get(0) + "'"
                    + Spelling.nearest(
                                    unmatched.get(0), command.getSubcommands().keySet())
                            .map(name -> "; did you mean " + name + "?")
                            .orElse("");
        }
        // A mistyped option comes first, since it is often why a required one is missing.
        for (String word : unmatched) {
            if (word.matches("(?s)--?\\p{L}.*")) {
                return Spelling.unknownOption(
                        word.split("=", 2)[0],
                        command.getCommandSpec().optionsMap().keySet());
            }
        }
        if (refusal instanceof CommandLine.UnmatchedArgumentException && !unmatched.isEmpty()) {
            return "'" + unmatched.get(0) + "' belongs to no option; to give an option several values, repeat it";
        }
        if (refusal.getArgSpec() instanceof OptionSpec option && refusal.getValue() != null) {
            Class<?> type = option.auxiliaryTypes()[0];
            String value = "'" + refusal.getValue() + "'";
            if (type.isEnum()) {
                return "unknown " + option.longestName() + " " + value + "; choose "
                        + Arrays.stream(type.getEnumConstants())
                                .map(constant -> constant.toString().toLowerCase(Locale.ROOT))
                                .collect(Collectors.joining(", "));
            }
            if (List.of(int.class, Integer.class, long.class, Long.class).contains(type)) {
                return option.longestName() + " needs a whole number, not " + value;
            }
            if (List.of(double.class, Double.class).contains(type)) {
                return option.longestName() + " needs a number, not " + value;
            }
        }
        return String.valueOf(refusal.getMessage());
    }
}
