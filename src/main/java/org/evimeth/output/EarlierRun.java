package org.evimeth.output;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.evimeth.io.OutputSet;
import org.evimeth.output.tracks.Tracks;

/** The outputs that an earlier run left under the same prefix, as its summary names them. */
public final class EarlierRun {
    private EarlierRun() {}

    /** Has the commit delete those that this run does not write again. A summary that cannot be read names none. */
    public static void retire(OutputSet outputs) {
        Path file = outputs.destination(SummaryJson.SUFFIX);
        if (!Files.isRegularFile(file)) {
            return;
        }
        try (Reader text = Files.newBufferedReader(file)) {
            if (JsonParser.parseReader(text) instanceof JsonObject summary) {
                retire(outputs, summary);
            }
        } catch (IOException | JsonParseException unreadable) {
            // Then nothing shows which files were that run's, and all stay.
        }
    }

    private static void retire(OutputSet outputs, JsonObject summary) {
        JsonElement suffixes = summary.get("files");
        if (suffixes != null && suffixes.isJsonArray()) {
            for (JsonElement suffix : suffixes.getAsJsonArray()) {
                if (suffix.isJsonPrimitive() && suffix.getAsString().matches("[._][\\w.-]+")) {
                    outputs.retire(suffix.getAsString());
                }
            }
        } else if (summary.has("control") && Files.exists(outputs.destination(".delta.bw"))) {
            // Version 0.1 lists no files. Only its tracks were named after the groups.
            Tracks.retire(outputs, group(summary, "control", "lowest"), group(summary, "treatment", "highest"));
        }
    }

    private static String group(JsonObject summary, String key, String otherwise) {
        JsonElement name = summary.get(key);
        return name != null && name.isJsonPrimitive() ? name.getAsString() : otherwise;
    }
}
