package org.evimeth.option;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import org.evimeth.io.UsageException;

/**
 * What one value of an option is.
 *
 * @param parser throws {@link IllegalArgumentException} or {@link ArithmeticException} for text that is no such value
 * @param json gives the boolean, number or string that stands for a value; {@code parser} reads it back
 * @param choices the values to offer, if they can be listed
 */
public record ValueType<T>(
        Kind kind, Function<String, T> parser, Function<T, Object> json, Supplier<List<String>> choices) {
    static final ValueType<Boolean> FLAG = plain(Kind.FLAG, ValueType::flag);
    static final ValueType<Integer> INTEGER = plain(Kind.INTEGER, text -> new BigDecimal(text).intValueExact());
    static final ValueType<Double> NUMBER = plain(Kind.NUMBER, text -> new BigDecimal(text).doubleValue());
    static final ValueType<String> TEXT = plain(Kind.TEXT, text -> text);
    static final ValueType<String> PLACE = plain(Kind.PLACE, text -> text);
    static final ValueType<Path> FILE = new ValueType<>(Kind.FILE, Path::of, Path::toString, List::of);
    static final ValueType<Path> FOLDER = new ValueType<>(Kind.FOLDER, Path::of, Path::toString, List::of);

    /** What the fronts need to know of a type. */
    public enum Kind {
        FLAG,
        INTEGER,
        NUMBER,
        TEXT,
        /** One of the type's choices, and nothing else. */
        CHOICE,
        /** An input, which workflows stage and no output may replace. */
        FILE,
        /** A contig, a range or an input file of them. */
        PLACE,
        FOLDER
    }

    private static <T> ValueType<T> plain(Kind kind, Function<String, T> parser) {
        return new ValueType<>(kind, parser, value -> value, List::of);
    }

    /** Text of which some values are known, such as the names that plugins add to. */
    static ValueType<String> named(Supplier<List<String>> names) {
        return new ValueType<>(Kind.TEXT, text -> text, text -> text, names);
    }

    /** One of some constants, spelt in any letter case. */
    static <E extends Enum<E>> ValueType<E> choice(E[] constants, Function<E, String> spelling) {
        List<E> all = List.of(constants);
        Function<String, E> parser = text -> {
            for (E constant : all) {
                if (text.equalsIgnoreCase(spelling.apply(constant)) || text.equalsIgnoreCase(constant.name())) {
                    return constant;
                }
            }
            throw new IllegalArgumentException(text);
        };
        return new ValueType<>(
                Kind.CHOICE,
                parser,
                spelling::apply,
                () -> all.stream().map(spelling).toList());
    }

    static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** This type, with one more spelling of a value. */
    ValueType<T> orSpelt(String spelling, T value) {
        return new ValueType<>(
                kind, text -> text.equalsIgnoreCase(spelling) ? value : parser.apply(text), json, choices);
    }

    T parse(String flag, String text) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException | ArithmeticException e) {
            throw new UsageException(
                    switch (kind) {
                        case CHOICE ->
                            "unknown " + flag + " '" + text + "'; choose " + String.join(", ", choices.get());
                        case FLAG -> flag + " is true or false, not '" + text + "'";
                        case INTEGER ->
                            flag + " needs a whole number up to " + Integer.MAX_VALUE + ", not '" + text + "'";
                        case NUMBER -> flag + " needs a number, not '" + text + "'";
                        default -> flag + " cannot be '" + text + "'";
                    });
        }
    }

    private static boolean flag(String text) {
        if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            throw new IllegalArgumentException(text);
        }
        return Boolean.parseBoolean(text);
    }
}
