package org.evimeth.stored;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import org.evimeth.call.Model;
import org.evimeth.io.InputException;
import org.evimeth.io.OutputSet;
import org.evimeth.option.Provenance;

/**
 * The file that {@code fit} writes: a line with a name, the format version and the SHA-256 of the rest, and then JSON.
 * {@link ModelKeys} has its keys.
 *
 * @param id the start of the checksum, which each shard repeats
 * @param fitted the model, unless another release's statistics made it
 */
public record ModelFile(long id, StoredStudy study, Optional<Model> fitted) {
    private static final String NAME = "evimeth-model ";

    /** Stages the file. */
    public static void write(OutputSet outputs, Model model, Provenance provenance) {
        byte[] json = (new Gson().toJson(ModelKeys.write(model, provenance)) + "\n").getBytes(StandardCharsets.UTF_8);
        try (OutputStream out = Files.newOutputStream(outputs.stage(""))) {
            out.write((NAME + Versions.FORMAT + " " + sha256(json) + "\n").getBytes(StandardCharsets.UTF_8));
            out.write(json);
        } catch (IOException e) {
            throw new InputException(outputs.destination(""), e);
        }
    }

    /** Reads a file of any format up to this release's. */
    public static ModelFile read(Path file) {
        String[] parts;
        try (InputStream in = Files.newInputStream(file)) {
            if (!new String(in.readNBytes(NAME.length()), StandardCharsets.UTF_8).equals(NAME)) {
                throw new InputException(file, "is not a model that 'evimeth fit' wrote");
            }
            parts = new String(in.readAllBytes(), StandardCharsets.UTF_8).split("[ \n]", 3);
        } catch (IOException e) {
            throw new InputException(file, e);
        }
        int format = parts[0].matches("\\d{1,9}") ? Integer.parseInt(parts[0]) : 0;
        if (format > Versions.FORMAT) {
            throw Versions.tooNew(file, format);
        }
        if (parts.length < 3 || format == 0 || !parts[1].equals(sha256(parts[2].getBytes(StandardCharsets.UTF_8)))) {
            throw new InputException(file, "is truncated or damaged; run 'evimeth fit' again");
        }
        long id = HexFormat.fromHexDigitsToLong(parts[1], 0, 16);
        try {
            Json json = new Json(JsonParser.parseString(parts[2]).getAsJsonObject());
            if (format == 1) {
                return new ModelFile(id, FirstFormatModel.study(json), Optional.empty());
            }
            StoredStudy study = ModelKeys.study(json);
            return new ModelFile(id, study, ModelKeys.fitted(json, study));
        } catch (JsonParseException | IllegalArgumentException | IllegalStateException e) {
            throw new InputException(file, "cannot be read: " + e.getMessage() + "; run 'evimeth fit' again");
        }
    }

    private static String sha256(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
