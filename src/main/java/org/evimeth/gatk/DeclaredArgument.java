package org.evimeth.gatk;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.broadinstitute.barclay.argparser.Argument;
import org.broadinstitute.barclay.argparser.CommandLineArgumentParser;
import org.broadinstitute.barclay.argparser.CommandLinePluginDescriptor;
import org.evimeth.api.CallOptions;
import org.evimeth.option.Option;
import org.evimeth.option.ValueType.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Translates one declared option for Barclay, which only collects its text. Barclay finds arguments on annotated fields
 * and has no public way to add one, so this hands a made annotation to the method that it calls for each such field.
 */
final class DeclaredArgument {
    /** GATK's customary names. */
    private static final Map<String, String> FULL_NAMES = Map.of("exclude", "exclude-intervals");

    private static final Map<String, String> SHORT_NAMES = Map.of("reference", "R", "intervals", "L", "exclude", "XL");

    private final Option<?> option;

    // Barclay fills the one of these that suits the option.
    private boolean flag;
    private @Nullable String value;
    private List<String> values = new ArrayList<>();

    DeclaredArgument(Option<?> option, CommandLineArgumentParser parser) {
        this.option = option;
        Object usual = option.defaultJson();
        value = usual == null ? null : usual.toString();
        try {
            Field field = DeclaredArgument.class.getDeclaredField(
                    option.kind() == Kind.FLAG ? "flag" : option.isRepeatable() ? "values" : "value");
            field.setAccessible(true);
            Method add = CommandLineArgumentParser.class.getDeclaredMethod(
                    "handleArgumentAnnotation",
                    Argument.class,
                    Object.class,
                    Field.class,
                    CommandLinePluginDescriptor.class);
            add.setAccessible(true);
            add.invoke(parser, annotation(option), this, field, null);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Barclay did not take " + option.flag(), e);
        }
    }

    private static Argument annotation(Option<?> option) {
        String alias = option.aliases().isEmpty() ? "" : option.aliases().get(0);
        Map<String, Object> elements = Map.of(
                "fullName", FULL_NAMES.getOrDefault(option.name(), option.name()),
                "shortName", SHORT_NAMES.getOrDefault(option.name(), alias),
                "doc", option.description(),
                "optional", true,
                // Lists of places are read later, so that an error can name its line.
                "suppressFileExpansion", option.kind() == Kind.PLACE && option.isRepeatable());
        return (Argument) Proxy.newProxyInstance(
                Argument.class.getClassLoader(),
                new Class<?>[] {Argument.class},
                (proxy, element, arguments) -> elements.getOrDefault(element.getName(), element.getDefaultValue()));
    }

    void applyTo(CallOptions options) {
        if (option.kind() == Kind.FLAG) {
            options.option(option.name(), String.valueOf(flag));
        } else if (option.isRepeatable()) {
            values.forEach(each -> options.option(option.name(), each));
        } else if (value != null) {
            options.option(option.name(), value);
        }
    }
}
