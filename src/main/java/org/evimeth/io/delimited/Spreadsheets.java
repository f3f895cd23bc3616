package org.evimeth.io.delimited;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Predicate;
import org.evimeth.io.InputException;
import org.evimeth.io.Progress;
import org.evimeth.io.TextLines;

/** Opens a table that may be text or an {@code .xlsx} workbook. */
public final class Spreadsheets {
    private static final byte[] ZIP_MAGIC = {'P', 'K', 3, 4};

    private Spreadsheets() {}

    /** The file's lines. Those of a workbook are the rows of its first sheet that is not empty. */
    public static TextLines open(Path file) {
        return open(file, text -> true);
    }

    /** The file's lines. Those of a workbook are the rows of its first sheet whose text fits, if any does. */
    public static TextLines open(Path file, Predicate<String> fits) {
        return isZip(file) ? new TextLines(file, WorkbookText.read(file, fits)) : TextLines.open(file);
    }

    /** Tells the user if the encoding of the lines so far had to be guessed. */
    public static void warnOfEncoding(TextLines lines, Progress progress) {
        if (lines.firstLegacyLine() > 0) {
            progress.warning(lines.path() + ":" + lines.firstLegacyLine()
                    + ": the text is not UTF-8 and was read as Windows-1252");
        }
    }

    private static boolean isZip(Path file) {
        if (!Files.isRegularFile(file) || file.startsWith("/dev")) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(ZIP_MAGIC.length), ZIP_MAGIC);
        } catch (IOException e) {
            throw new InputException(file, e);
        }
    }
}
