package org.evimeth.api;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.evimeth.call.Model;
import org.evimeth.io.InputException;
import org.evimeth.io.OutputSet;
import org.evimeth.output.Provenance;

/**
 * The file that {@code fit} writes: a line with a name, the format version and the SHA-256 of the rest, and then JSON.
 * Its keys are the components of {@link Content} and of the records inside, so renaming one changes the format.
 *
 * @param id the start of the checksum, which each shard repeats
 */
record ModelFile(long id, Model model, Provenance provenance) {
    private static final String NAME = "evimeth-model ";
    private static final int VERSION = 1;

    private record Content(Model model, Provenance provenance) {}

    static void write(OutputSet outputs, Model model, Provenance provenance) {
        byte[] json = (new Gson().toJson(new Content(model, provenance)) + "\n").getBytes(StandardCharsets.UTF_8);
        try (OutputStream out = Files.newOutputStream(outputs.stage(""))) {
            out.write((NAME + VERSION + " " + sha256(json) + "\n").getBytes(StandardCharsets.UTF_8));
            out.write(json);
        } catch (IOException e) {
            throw new InputException(outputs.destination(""), e);
        }
    }

    static ModelFile read(Path file) {
        String[] parts;
        try (InputStream in = Files.newInputStream(file)) {
            if (!new String(in.readNBytes(NAME.length()), StandardCharsets.UTF_8).equals(NAME)) {
                throw new InputException(file, "is not a model that 'evimeth fit' wrote");
            }
            parts = new String(in.readAllBytes(), StandardCharsets.UTF_8).split("[ \n]", 3);
        } catch (IOException e) {
            throw new InputException(file, e);
        }
        if (parts[0].matches("\\d{1,9}") && Integer.parseInt(parts[0]) > VERSION) {
            throw new InputException(file, "has format version " + parts[0] + ", which needs a newer evimeth");
        }
        if (parts.length < 3
                || !parts[0].equals(String.valueOf(VERSION))
                || !parts[1].equals(sha256(parts[2].getBytes(StandardCharsets.UTF_8)))) {
            throw new InputException(file, "is truncated or damaged; run 'evimeth fit' again");
        }
        Content content = new Gson().fromJson(parts[2], Content.class);
        return new ModelFile(HexFormat.fromHexDigitsToLong(parts[1], 0, 16), content.model, content.provenance);
    }

    private static String sha256(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
