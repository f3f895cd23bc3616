package org.evimeth.stored;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.evimeth.option.OptionValues;
import org.jspecify.annotations.Nullable;

/** Finds the options in a model of format 1, which spread them over its settings, design and provenance. */
final class FirstFormatOptions {
    private final Map<String, @Nullable Object> json = new HashMap<>();

    private FirstFormatOptions() {}

    /** Reads them from the whole of the model's JSON. */
    static OptionValues of(JsonObject content) {
        JsonObject model = content.getAsJsonObject("model");
        JsonObject settings = model.getAsJsonObject("settings");
        JsonObject filters = settings.getAsJsonObject("filters");
        JsonObject provenance = content.getAsJsonObject("provenance");
        JsonObject reading = provenance.getAsJsonObject("reading");
        FirstFormatOptions options = new FirstFormatOptions();
        options.take(model.getAsJsonObject("design"), "control", "treatment", "omnibus");
        options.take(settings, "fdr", "test", "window", "minDelta");
        options.put("fdr_method", settings.get("method"));
        options.take(filters, "minDepth", "minSamples");
        if (filters.get("maxDepth").getAsInt() != Integer.MAX_VALUE) {
            options.take(filters, "maxDepth");
        }
        options.take(provenance, "regions", "intervals");
        options.put("exclude", provenance.get("exclusions"));
        options.take(reading, "reference", "format", "context", "modification", "bedColumns");
        options.json.put("no_merge_strands", !reading.get("mergeStrands").getAsBoolean());
        JsonObject alignments = reading.getAsJsonObject("alignments");
        options.take(alignments, "minMapq", "minBaseQuality", "duplicates", "ignore", "ignoreR2");
        options.take(alignments, "keepImproperPairs", "inverted", "minProbability");
        options.put("ignore_3prime", alignments.get("ignore3Prime"));
        options.put("ignore_3prime_r2", alignments.get("ignore3PrimeR2"));
        return OptionValues.fromJson(options.json);
    }

    /** Takes keys that are the camel case of their options' names. */
    private void take(JsonObject from, String... keys) {
        for (String key : keys) {
            put(key.replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT), from.get(key));
        }
    }

    private void put(String key, @Nullable JsonElement value) {
        json.put(key, new Gson().fromJson(value, Object.class));
    }
}
