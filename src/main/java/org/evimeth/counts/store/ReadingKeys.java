package org.evimeth.counts.store;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.evimeth.counts.Modification;
import org.evimeth.counts.ReadOptions;
import org.evimeth.genome.Context;
import org.jspecify.annotations.Nullable;

/**
 * Reading options as they are stored: text under fixed keys. The keys, and the values that stand for absent ones, are
 * part of the stored formats, so they stay as they are when a component is renamed or a default changes.
 */
public final class ReadingKeys {
    /** The key of the reference's path. */
    static final String REFERENCE = "reference";

    /** The key of whether strands were to be merged. */
    static final String MERGE_STRANDS = "merge_strands";

    private ReadingKeys() {}

    /** Every option, in a fixed order. One that is not set has the value null. */
    public static Map<String, @Nullable Object> values(ReadOptions options) {
        ReadOptions.Alignments filters = options.alignments();
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        values.put(REFERENCE, options.reference());
        values.put("format", options.format());
        values.put("bed_columns", options.bedColumns());
        values.put("context", options.context().name());
        values.put("motif", options.motif());
        values.put(MERGE_STRANDS, options.mergeStrands());
        values.put("modification", options.modification().toString());
        values.put("read_tag", options.readTag());
        values.put("min_mapq", filters.minMapq());
        values.put("min_base_quality", filters.minBaseQuality());
        values.put("duplicates", filters.duplicates().name().toLowerCase(Locale.ROOT));
        values.put("ignore", filters.ignore());
        values.put("ignore_3prime", filters.ignore3Prime());
        values.put("ignore_r2", filters.ignoreR2());
        values.put("ignore_3prime_r2", filters.ignore3PrimeR2());
        values.put("keep_improper_pairs", filters.keepImproperPairs());
        values.put("inverted", filters.inverted());
        values.put("min_probability", filters.minProbability());
        return values;
    }

    /** The options that are set, as text. */
    public static Map<String, String> encode(ReadOptions options) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (Map.Entry<String, @Nullable Object> entry : values(options).entrySet()) {
            if (entry.getValue() != null) {
                texts.put(entry.getKey(), String.valueOf(entry.getValue()));
            }
        }
        return texts;
    }

    /** The reverse of {@link #encode}. Keys of later releases are passed over. */
    public static ReadOptions decode(Map<String, String> texts) {
        return ReadOptions.builder()
                .reference(texts.get(REFERENCE))
                .format(texts.get("format"))
                .bedColumns(texts.get("bed_columns"))
                .context(Context.valueOf(texts.getOrDefault("context", "CG")))
                .motif(texts.get("motif"))
                .readTag(texts.get("read_tag"))
                .mergeStrands(Boolean.parseBoolean(texts.getOrDefault(MERGE_STRANDS, "true")))
                .modification(modification(texts.getOrDefault("modification", "5mC")))
                .minMapq(integer(texts.get("min_mapq")))
                .minBaseQuality(integer(texts.get("min_base_quality")))
                .duplicates(ReadOptions.Duplicates.valueOf(
                        texts.getOrDefault("duplicates", "auto").toUpperCase(Locale.ROOT)))
                .ignore(Integer.parseInt(texts.getOrDefault("ignore", "0")))
                .ignore3Prime(Integer.parseInt(texts.getOrDefault("ignore_3prime", "0")))
                .ignoreR2(Integer.parseInt(texts.getOrDefault("ignore_r2", "0")))
                .ignore3PrimeR2(Integer.parseInt(texts.getOrDefault("ignore_3prime_r2", "0")))
                .keepImproperPairs(Boolean.parseBoolean(texts.getOrDefault("keep_improper_pairs", "false")))
                .inverted(Boolean.parseBoolean(texts.getOrDefault("inverted", "false")))
                .minProbability(Double.parseDouble(texts.getOrDefault("min_probability", "0.8")))
                .build();
    }

    private static @Nullable Integer integer(@Nullable String text) {
        return text == null ? null : Integer.valueOf(text);
    }

    private static Modification modification(String label) {
        for (Modification modification : Modification.values()) {
            if (modification.toString().equals(label)) {
                return modification;
            }
        }
        throw new IllegalArgumentException("unknown modification " + label);
    }
}
