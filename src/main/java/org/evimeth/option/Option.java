package org.evimeth.option;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.evimeth.io.UsageException;
import org.jspecify.annotations.Nullable;

/**
 * One option: its names, its help, its default and its checks. A {@link Section} makes it, and the methods that return
 * it finish the declaration. Outside this package it cannot change.
 *
 * @param <T> one value; a repeatable option has a list of them
 */
public final class Option<T> {
    private final String name;
    private final ValueType<T> type;
    private final String label;
    private final String description;
    private final List<String> aliases = new ArrayList<>();
    private final List<UnaryOperator<T>> checks = new ArrayList<>();
    private @Nullable T defaultValue;
    private @Nullable Number minimum;
    private @Nullable Number maximum;
    private boolean repeatable;
    private boolean reported = true;

    Option(String name, ValueType<T> type, String label, String description) {
        this.name = name;
        this.type = type;
        this.label = label;
        this.description = description;
    }

    Option<T> byDefault(T value) {
        defaultValue = value;
        return this;
    }

    Option<T> repeatable() {
        repeatable = true;
        return this;
    }

    /** Another name on the command lines, without dashes. */
    Option<T> alias(String other) {
        aliases.add(other);
        return this;
    }

    /** Keeps it out of the summary's options: the summary says it elsewhere, or it changes no result. */
    Option<T> unreported() {
        reported = false;
        return this;
    }

    Option<T> atLeast(int least) {
        minimum = least;
        return require(
                value -> ((Number) value).doubleValue() >= least,
                least == 0 ? "cannot be negative" : "must be at least " + least);
    }

    /** Bounds a number; both ends are allowed. */
    Option<T> within(Number least, Number most) {
        minimum = least;
        maximum = most;
        return require(
                value -> ((Number) value).doubleValue() >= least.doubleValue()
                        && ((Number) value).doubleValue() <= most.doubleValue(),
                "must be from " + least + " to " + most);
    }

    /** Refuses other values; {@code problem} follows the option's name in the message. */
    Option<T> require(Predicate<T> allowed, String problem) {
        return normalise(value -> {
            if (!allowed.test(value)) {
                throw new UsageException(flag() + " " + problem);
            }
            return value;
        });
    }

    /** Replaces each value that has passed the checks so far by its usual form. */
    Option<T> normalise(UnaryOperator<T> usualForm) {
        checks.add(usualForm);
        return this;
    }

    /** As in {@code min-depth}. */
    public String name() {
        return name;
    }

    /** As in {@code --min-depth}. */
    public String flag() {
        return "--" + name;
    }

    /** As in {@code min_depth}: the name in JSON and in Nextflow. */
    public String key() {
        return name.replace('-', '_');
    }

    public List<String> aliases() {
        return List.copyOf(aliases);
    }

    public ValueType.Kind kind() {
        return type.kind();
    }

    /** The values to offer, or none if they cannot be listed. */
    public List<String> choices() {
        return type.choices().get();
    }

    /** What stands for the value in the help, as in {@code N}. */
    public String label() {
        return label;
    }

    /** The sentences of the help, with the choices. */
    public String description() {
        return description.replace("{choices}", String.join(", ", choices()));
    }

    /** The description, and then the default. */
    public String help() {
        String text = description();
        Object usual = defaultJson();
        if (usual == null || kind() == ValueType.Kind.FLAG) {
            return text;
        }
        String shown = usual instanceof Double number
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : usual.toString();
        return text + " Default: " + shown + ".";
    }

    /** The default as a boolean, number or string; null if there is none. */
    public @Nullable Object defaultJson() {
        return defaultValue == null ? null : json(defaultValue);
    }

    public @Nullable Number minimum() {
        return minimum;
    }

    public @Nullable Number maximum() {
        return maximum;
    }

    /** Whether a value is an input file, or a place that may be one. */
    public boolean mayNameFile() {
        return kind() == ValueType.Kind.FILE || kind() == ValueType.Kind.PLACE;
    }

    public boolean isRepeatable() {
        return repeatable;
    }

    public boolean isReported() {
        return reported;
    }

    List<T> defaults() {
        return defaultValue == null ? List.of() : List.of(defaultValue);
    }

    T parse(String text) {
        return type.parse(flag(), text);
    }

    T checked(T value) {
        T result = value;
        for (UnaryOperator<T> check : checks) {
            result = check.apply(result);
        }
        return result;
    }

    Object json(T value) {
        return type.json().apply(value);
    }
}
