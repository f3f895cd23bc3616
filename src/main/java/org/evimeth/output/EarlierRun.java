package org.evimeth.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Set;
import org.evimeth.io.OutputSet;
import org.evimeth.io.Progress;
import org.evimeth.output.encoding.Fingerprint;
import org.jspecify.annotations.Nullable;

/**
 * The outputs that an earlier run left under the same prefix. A file is that run's only if its summary lists it, it
 * has the checksum given there, and it is no newer than the summary: a later run under a longer prefix can write the
 * same bytes to the same name.
 */
public final class EarlierRun {
    private EarlierRun() {}

    /** Has the commit delete those that this run has not staged, and names those that stay as they have changed. */
    public static void retire(OutputSet outputs, Progress progress) {
        Path file = outputs.destination(SummaryJson.SUFFIX);
        if (!Files.isRegularFile(file)) {
            return;
        }
        try (Reader text = Files.newBufferedReader(file)) {
            if (JsonParser.parseReader(text) instanceof JsonObject summary
                    && summary.get("files") instanceof JsonArray suffixes) {
                Set<String> written = Set.copyOf(outputs.suffixes());
                FileTime finished = Files.getLastModifiedTime(file);
                for (JsonElement listed : suffixes) {
                    String suffix = listed.isJsonPrimitive() ? listed.getAsString() : "";
                    Path old = outputs.destination(suffix.matches("[._][\\w.-]+") ? suffix : SummaryJson.SUFFIX);
                    if (old.equals(file) || written.contains(suffix) || !Files.exists(old)) {
                        continue;
                    }
                    if (isUnchanged(old, finished, summary.get("checksums"), suffix)) {
                        outputs.retire(suffix);
                    } else {
                        progress.notice("Kept " + old + ", which has changed since the earlier run wrote it");
                    }
                }
            }
        } catch (IOException | JsonParseException unreadable) {
            // Then nothing shows which files were that run's, and they stay.
        }
    }

    /** A summary of version 0.2.0 has no checksums, so there the time alone decides. */
    private static boolean isUnchanged(Path file, FileTime finished, @Nullable JsonElement checksums, String suffix)
            throws IOException {
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                && Files.getLastModifiedTime(file).compareTo(finished) <= 0
                && (!(checksums instanceof JsonObject known)
                        || new JsonPrimitive(Fingerprint.of(file)).equals(known.get(suffix)));
    }
}
