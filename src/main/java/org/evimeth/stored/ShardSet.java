package org.evimeth.stored;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.evimeth.io.InputException;

/** The shard of a run with several contrasts: a ZIP archive of one ordinary shard for each, named by its number. */
public final class ShardSet {
    private ShardSet() {}

    /** Packs the contrasts' shards. The bytes depend on theirs alone. */
    public static void pack(List<Path> shards, Path file) {
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            out.setLevel(Deflater.NO_COMPRESSION);
            for (int contrast = 0; contrast < shards.size(); contrast++) {
                ZipEntry entry = new ZipEntry(name(contrast));
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                out.putNextEntry(entry);
                Files.copy(shards.get(contrast), out);
            }
        } catch (IOException e) {
            throw new InputException(file, e);
        }
    }

    /** Copies one contrast's shard to {@code target}, which it returns. */
    public static Path unpack(Path file, int contrast, Path target) {
        try (ZipFile archive = new ZipFile(file.toFile())) {
            ZipEntry entry = archive.getEntry(name(contrast));
            if (entry == null) {
                throw new ZipException();
            }
            Files.copy(archive.getInputStream(entry), target, StandardCopyOption.REPLACE_EXISTING);
        } catch (ZipException e) {
            throw new InputException(file, "is not a whole shard of a model with these --contrasts");
        } catch (IOException e) {
            throw new InputException(file, e);
        }
        return target;
    }

    private static String name(int contrast) {
        return contrast + ".evs";
    }
}
