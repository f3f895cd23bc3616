package org.evimeth.counts.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.evimeth.counts.Modification;
import org.evimeth.counts.ReadOptions;
import org.evimeth.genome.Context;
import org.jspecify.annotations.Nullable;

/**
 * Reading options as text under fixed keys, which is how stores and the declared options hold them. The keys, and the
 * values that stand for absent ones, are part of the stored formats, so they stay as they are when a component is
 * renamed or a default changes.
 */
public final class ReadingKeys {
    /** The key of the reference's path. */
    static final String REFERENCE = "reference";

    /** The key of whether strands were to be merged. */
    public static final String MERGE_STRANDS = "merge_strands";

    public static final String BED_COLUMNS = "bed_columns";
    public static final String COLUMNS = "columns";
    public static final String KEEP_IMPROPER_PAIRS = "keep_improper_pairs";
    public static final String INVERTED = "inverted";
    public static final String MIN_PROBABILITY = "min_probability";

    /** The keys of the options that need paired reads. */
    public static final List<String> OF_SECOND_READS = List.of("ignore_r2", "ignore_3prime_r2");

    /** The keys of the filters for alignments. */
    public static final List<String> OF_ALIGNMENTS = List.of(
            "min_mapq",
            "min_base_quality",
            "duplicates",
            "ignore",
            "ignore_3prime",
            "ignore_r2",
            "ignore_3prime_r2",
            KEEP_IMPROPER_PAIRS,
            INVERTED,
            MIN_PROBABILITY);

    private ReadingKeys() {}

    /** Every option, in a fixed order. One that is not set has the value null. */
    public static Map<String, @Nullable Object> values(ReadOptions options) {
        ReadOptions.Alignments filters = options.alignments();
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        values.put(REFERENCE, options.reference());
        values.put("format", options.format());
        values.put(BED_COLUMNS, options.bedColumns());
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
        values.put(KEEP_IMPROPER_PAIRS, filters.keepImproperPairs());
        values.put(INVERTED, filters.inverted());
        values.put(MIN_PROBABILITY, filters.minProbability());
        values.put(COLUMNS, options.columns());
        return values;
    }

    /** The option that sets a key on the command line. */
    static String flag(String key) {
        return "--" + key.replace('_', '-');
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
        ReadOptions.Builder builder = ReadOptions.builder();
        Optional.ofNullable(texts.get("context")).map(Context::valueOf).ifPresent(builder::context);
        return builder.reference(texts.get(REFERENCE))
                .format(texts.get("format"))
                .bedColumns(texts.get(BED_COLUMNS))
                .columns(texts.get(COLUMNS))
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
                .keepImproperPairs(Boolean.parseBoolean(texts.getOrDefault(KEEP_IMPROPER_PAIRS, "false")))
                .inverted(Boolean.parseBoolean(texts.getOrDefault(INVERTED, "false")))
                .minProbability(Double.parseDouble(texts.getOrDefault(MIN_PROBABILITY, "0.8")))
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
