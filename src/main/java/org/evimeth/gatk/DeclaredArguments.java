package org.evimeth.gatk;

import java.util.List;
import java.util.Map;
import org.broadinstitute.barclay.argparser.ArgumentCollection;
import org.broadinstitute.barclay.argparser.CommandLineArgumentParser;
import org.broadinstitute.barclay.argparser.NamedArgumentDefinition;
import org.evimeth.api.CallOptions;
import org.evimeth.option.Option;
import org.evimeth.option.Options;

/**
 * The declared options for Barclay, which only collects their text. It finds arguments on annotated fields alone, so
 * {@code BarclayFieldsTest} writes a class of fields for each stage from the declarations.
 */
final class DeclaredArguments {
    /** GATK's customary names. */
    private static final Map<String, String> FULL_NAMES = Map.of("exclude", "exclude-intervals");

    private static final Map<String, String> SHORT_NAMES = Map.of("reference", "R", "intervals", "L", "exclude", "XL");

    @ArgumentCollection
    final ReadFields read = new ReadFields();

    @ArgumentCollection
    final FitFields fit = new FitFields();

    @ArgumentCollection
    final WriteFields write = new WriteFields();

    @ArgumentCollection
    final RunFields run = new RunFields();

    static String fullName(Option<?> option) {
        return FULL_NAMES.getOrDefault(option.name(), option.name());
    }

    static String shortName(Option<?> option) {
        return SHORT_NAMES.getOrDefault(
                option.name(), option.aliases().stream().findFirst().orElse(""));
    }

    /** The options that a parser was given. */
    static CallOptions optionsOf(CommandLineArgumentParser parser) {
        CallOptions options = new CallOptions();
        for (Option<?> option : Options.ALL) {
            NamedArgumentDefinition argument = parser.getNamedArgumentDefinitionByAlias(fullName(option));
            Object value = argument.getArgumentValue();
            if (argument.getHasBeenSet() && value != null) {
                for (Object each : value instanceof List<?> list ? list : List.of(value)) {
                    options.option(option.name(), each.toString());
                }
            }
        }
        return options;
    }
}
