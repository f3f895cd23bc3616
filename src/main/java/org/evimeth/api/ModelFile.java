package org.evimeth.api;

import com.google.gson.Gson;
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
import java.util.List;
import java.util.Map;
import org.evimeth.call.Model;
import org.evimeth.io.InputException;
import org.evimeth.io.OutputSet;
import org.evimeth.option.OptionValues;
import org.evimeth.output.Provenance;
import org.jspecify.annotations.Nullable;

/**
 * The file that {@code fit} writes: a line with a name, the format version and the SHA-256 of the rest, and then JSON.
 * Its keys are the components of {@link Content} and of the records inside, so renaming one changes the format.
 *
 * @param id the start of the checksum, which each shard repeats
 */
record ModelFile(long id, Model model, Provenance provenance) {
    private static final String NAME = "evimeth-model ";
    private static final int VERSION = 1;

    private record Content(Model model, Stored provenance) {}

    private record Stored(@Nullable Map<String, @Nullable Object> options, List<String> warnings) {}

    static void write(OutputSet outputs, Model model, Provenance provenance) {
        Stored stored = new Stored(provenance.options().toJson(), provenance.warnings());
        byte[] json = (new Gson().toJson(new Content(model, stored)) + "\n").getBytes(StandardCharsets.UTF_8);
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
        Map<String, @Nullable Object> stored = content.provenance.options;
        OptionValues options = stored == null
                ? FirstFormatOptions.of(JsonParser.parseString(parts[2]).getAsJsonObject())
                : OptionValues.fromJson(stored);
        return new ModelFile(
                HexFormat.fromHexDigitsToLong(parts[1], 0, 16),
                content.model,
                new Provenance(options, content.provenance.warnings));
    }

    private static String sha256(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
