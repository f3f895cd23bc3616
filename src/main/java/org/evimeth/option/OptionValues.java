package org.evimeth.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.formats.MatrixFiles;
import org.evimeth.counts.store.ReadingKeys;
import org.evimeth.genome.Places;
import org.jspecify.annotations.Nullable;

/** A value for every option. A new instance holds the defaults, and a bad value is a usage error. */
public final class OptionValues {
    private final Map<Option<?>, List<?>> given = new HashMap<>();

    /**
     * Reads what {@link #toJson} gave, after any JSON library has had it. An absent or null key keeps its default.
     *
     * @throws org.evimeth.io.UsageException for an unknown key or a bad value
     */
    public static OptionValues fromJson(Map<String, ? extends @Nullable Object> json) {
        OptionValues values = new OptionValues();
        json.forEach((key, value) -> {
            if (value != null) {
                Option<?> option = Options.named(key);
                for (Object each : value instanceof List<?> list ? list : List.of(value)) {
                    values.parse(option, String.valueOf(each));
                }
            }
        });
        return values;
    }

    /** The options that a model stores, by their keys. Each is null, a boolean, a number, a string or a list. */
    public Map<String, @Nullable Object> toJson() {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        for (Option<?> option : Options.of(Section.Stage.READ, Section.Stage.FIT)) {
            json.put(option.key(), json(option));
        }
        return json;
    }

    /** One option's value, as in {@link #toJson}. */
    public <T> @Nullable Object json(Option<T> option) {
        List<Object> json = new ArrayList<>();
        for (T value : all(option)) {
            json.add(option.json(value));
        }
        return option.isRepeatable() ? json : json.isEmpty() ? null : json.get(0);
    }

    public OptionValues copy() {
        OptionValues copy = new OptionValues();
        copy.given.putAll(given);
        return copy;
    }

    /** A copy whose options of one stage are those of {@code other}. */
    public OptionValues with(Section.Stage stage, OptionValues other) {
        OptionValues copy = copy();
        for (Option<?> option : Options.of(stage)) {
            copy.given.put(option, other.all(option));
        }
        return copy;
    }

    /** The value of an option that has a default. */
    public <T> T get(Option<T> option) {
        return all(option).get(0);
    }

    /** The value of an option that may have none. */
    public <T> @Nullable T find(Option<T> option) {
        List<T> values = all(option);
        return values.isEmpty() ? null : values.get(0);
    }

    /** The values of a repeatable option. */
    @SuppressWarnings("unchecked") // An option's key holds only values of its type.
    public <T> List<T> all(Option<T> option) {
        List<T> values = (List<T>) given.get(option);
        return values == null ? option.defaults() : values;
    }

    /** Whether the option was set, even to its default. */
    public boolean isGiven(Option<?> option) {
        return given.containsKey(option);
    }

    /** Sets the value, or adds one if the option is repeatable. */
    public <T> OptionValues set(Option<T> option, T value) {
        List<T> values = new ArrayList<>(option.isRepeatable() && given.containsKey(option) ? all(option) : List.of());
        values.add(option.checked(value));
        given.put(option, List.copyOf(values));
        return this;
    }

    /** As {@link #set}, from the text of a command line. */
    public <T> OptionValues parse(Option<T> option, String text) {
        return set(option, option.parse(text));
    }

    /** Returns an option to its default. */
    public OptionValues reset(Option<?> option) {
        given.remove(option);
        return this;
    }

    /** The options that say how files become counts. */
    public ReadOptions reading() {
        Map<String, String> texts = new HashMap<>();
        for (Option<?> option : Options.of(Section.Stage.READ)) {
            if (isGiven(option) && find(option) != null) {
                texts.put(option.key(), String.valueOf(json(option)));
            }
        }
        texts.put(ReadingKeys.MERGE_STRANDS, String.valueOf(!get(InputOptions.NO_MERGE_STRANDS)));
        return ReadingKeys.decode(texts);
    }

    /** Sets all of the options that say how files become counts. */
    public OptionValues reading(ReadOptions reading) {
        Map<String, String> texts = ReadingKeys.encode(reading);
        for (Option<?> option : Options.of(Section.Stage.READ)) {
            reset(option);
            Optional.ofNullable(texts.get(option.key())).ifPresent(text -> parse(option, text));
        }
        return set(InputOptions.NO_MERGE_STRANDS, !reading.mergeStrands());
    }

    /** The files that the options name as inputs. A place is among them, since it may be a file. */
    public List<Path> files() {
        List<Path> files = new ArrayList<>();
        for (Option<?> option : Options.ALL) {
            if (option.mayNameFile()) {
                all(option).stream()
                        .map(String::valueOf)
                        .flatMap(text ->
                                option.kind() == ValueType.Kind.PLACE ? Places.split(text).stream() : Stream.of(text))
                        .forEach(text -> files.add(Path.of(text)));
            }
        }
        files.addAll(MatrixFiles.of(all(DesignOptions.COUNT_MATRIX)));
        return files;
    }
}
