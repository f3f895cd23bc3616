package org.evimeth.counts.store;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.evimeth.counts.Mark;
import org.evimeth.counts.ReadOptions;
import org.evimeth.genome.Context;
import org.evimeth.io.Progress;
import org.evimeth.io.Version;
import org.jspecify.annotations.Nullable;

/**
 * What made a store's counts. Stores of format version 1 record neither part.
 *
 * @param version of the program that read the sample's files
 * @param reading the options with which it read them
 */
public record StoreOrigin(
        @Nullable String version, @Nullable ReadOptions reading) {
    /** For counts of which nothing is recorded. */
    public static final StoreOrigin UNKNOWN = new StoreOrigin(null, null);

    /** These say where a file or its columns are, and change no count that can be read without them. */
    private static final Set<String> LOCATORS =
            Set.of(ReadingKeys.REFERENCE, "format", ReadingKeys.BED_COLUMNS, ReadingKeys.COLUMNS);

    /** The origin of a sum of lanes, which keeps the options that they share. */
    public static StoreOrigin ofSum(List<StoreInfo> lanes) {
        boolean known = lanes.stream().allMatch(lane -> lane.origin().reading != null);
        return known ? new StoreOrigin(Version.current(), shared(ReadOptions.DEFAULTS, lanes)) : UNKNOWN;
    }

    /**
     * The options of a study: each has the value that all the stores record for it, and otherwise the given one. A
     * given reference is kept, since it also orders the contigs.
     */
    public static ReadOptions shared(ReadOptions given, List<StoreInfo> stores) {
        return shared(ReadingKeys.encode(given), stores, given);
    }

    private static ReadOptions shared(Map<String, String> texts, List<StoreInfo> stores, ReadOptions given) {
        if (stores.stream()
                .anyMatch(store -> !store.context().equals(stores.get(0).context()))) {
            return given;
        }
        List<Map<String, String>> recorded = new ArrayList<>();
        for (StoreInfo store : stores) {
            recorded.add(recorded(store, given));
        }
        for (String key : ReadingKeys.values(given).keySet()) {
            String first = recorded.get(0).get(key);
            boolean agreed = !(key.equals(ReadingKeys.REFERENCE) && given.reference() != null);
            for (Map<String, String> other : recorded) {
                agreed &= Objects.equals(first, other.get(key));
            }
            if (agreed && first == null) {
                texts.remove(key);
            } else if (agreed) {
                texts.put(key, first);
            }
        }
        return ReadingKeys.decode(texts);
    }

    /**
     * For stores that exist already: the options that {@link #shared} gives, less those that were asked for in vain.
     * Each of these gets a warning.
     */
    public static ReadOptions reconcile(ReadOptions given, List<StoreInfo> stores, Progress progress) {
        Map<String, String> defaults = ReadingKeys.encode(ReadOptions.DEFAULTS);
        Map<String, String> kept = ReadingKeys.encode(given);
        for (StoreInfo store : stores) {
            Map<String, String> recorded = recorded(store, given);
            for (Map.Entry<String, String> asked : new LinkedHashMap<>(kept).entrySet()) {
                String key = asked.getKey();
                String value = asked.getValue();
                if (!LOCATORS.contains(key) && !value.equals(defaults.get(key)) && !value.equals(recorded.get(key))) {
                    kept.remove(key);
                    String flag = Pattern.quote(ReadingKeys.flag(key));
                    if (store.warnings().stream()
                            .anyMatch(warning -> warning.matches("(?s).*" + flag + "[, ].*no effect.*"))) {
                        // The option reached the file, and the store has its own warning of that.
                        continue;
                    }
                    progress.warning("the reading option " + key + " = " + value + " has no effect on a count store,"
                            + " and one was made with " + key + " = " + recorded.getOrDefault(key, "the default")
                            + "; give the option to 'evimeth counts'");
                }
            }
        }
        return shared(kept, stores, given);
    }

    /** A store of version 1 is taken to have the given options, as far as its sites do not show otherwise. */
    private static Map<String, String> recorded(StoreInfo store, ReadOptions given) {
        ReadOptions reading = store.origin().reading;
        Map<String, String> texts = ReadingKeys.encode(reading == null ? given : reading);
        if (reading == null) {
            Context context = store.context().context();
            texts.put("context", (context == null ? Context.CG : context).name());
            texts.compute(
                    "motif", (key, asked) -> context == null ? store.context().name() : null);
            if (store.context().base() != Mark.of(given).motif().base()) {
                texts.put("modification", store.mark().modification().toString());
            }
            if (store.context().isCpg() && store.strands() == StrandState.SEPARATE) {
                texts.put(ReadingKeys.MERGE_STRANDS, "false");
            }
        }
        return texts;
    }

    /** The origin after the store was read again, which can only merge its strands and hold it against a reference. */
    StoreOrigin refinedWith(ReadOptions options) {
        if (reading == null) {
            return this;
        }
        Map<String, String> texts = ReadingKeys.encode(reading);
        texts.put(ReadingKeys.MERGE_STRANDS, String.valueOf(reading.mergeStrands() || options.mergeStrands()));
        if (options.reference() != null) {
            texts.putIfAbsent(ReadingKeys.REFERENCE, options.reference());
        }
        return new StoreOrigin(version, ReadingKeys.decode(texts));
    }

    void write(DataOutput out) throws IOException {
        out.writeUTF(version == null ? "" : version);
        Map<String, String> texts = reading == null ? Map.of() : ReadingKeys.encode(reading);
        out.writeInt(texts.size());
        for (Map.Entry<String, String> entry : texts.entrySet()) {
            out.writeUTF(entry.getKey());
            out.writeUTF(entry.getValue());
        }
    }

    static StoreOrigin read(DataInput in) throws IOException {
        String version = in.readUTF();
        Map<String, String> texts = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            texts.put(in.readUTF(), in.readUTF());
        }
        return new StoreOrigin(version.isEmpty() ? null : version, texts.isEmpty() ? null : ReadingKeys.decode(texts));
    }
}
