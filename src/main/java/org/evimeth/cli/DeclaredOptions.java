package org.evimeth.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.evimeth.api.CallOptions;
import org.evimeth.option.Option;
import org.evimeth.option.OptionValues;
import org.evimeth.option.ValueType.Kind;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Translates declared options for Picocli, which only collects their text. */
final class DeclaredOptions {
    /** A command that takes declared options, besides those of its own fields. */
    interface Taker {
        List<Option<?>> options();

        /** The help of those options that mean something else here than they do to {@code call}. */
        default Map<Option<?>, String> help() {
            return Map.of();
        }
    }

    private DeclaredOptions() {}

    static void addTo(CommandSpec command, Taker taker) {
        for (Option<?> option : taker.options()) {
            String[] aliases =
                    option.aliases().stream().map(name -> "--" + name).toArray(String[]::new);
            OptionSpec.Builder spec = OptionSpec.builder(option.flag(), aliases)
                    .userObject(option)
                    .description(
                            taker.help().getOrDefault(option, option.help()).replace("%", "%%"));
            // A shell completes file names where the type is a path.
            Class<?> type = option.kind() == Kind.FILE || option.kind() == Kind.FOLDER ? Path.class : String.class;
            if (option.kind() == Kind.FLAG) {
                spec.type(boolean.class);
            } else if (option.isRepeatable()) {
                spec.paramLabel(option.label()).type(List.class).auxiliaryTypes(type);
            } else {
                spec.paramLabel(option.label()).type(type);
            }
            if (!option.choices().isEmpty()) {
                spec.completionCandidates(option.choices());
            }
            command.addOption(spec.build());
        }
    }

    /** What the parsed command line gave. */
    static OptionValues values(CommandSpec command) {
        OptionValues values = new OptionValues();
        forEachGiven(command, values::parse);
        return values;
    }

    /** The same, for the library. */
    static CallOptions callOptions(CommandSpec command) {
        CallOptions options = new CallOptions();
        forEachGiven(command, (option, text) -> options.option(option.name(), text));
        return options;
    }

    private static void forEachGiven(CommandSpec command, BiConsumer<Option<?>, String> action) {
        for (OptionSpec spec : command.commandLine().getParseResult().matchedOptionsSet()) {
            if (spec.userObject() instanceof Option<?> option) {
                Object value = spec.getValue();
                for (Object each : value instanceof List<?> list ? list : List.of(value)) {
                    action.accept(option, each.toString());
                }
            }
        }
    }
}
