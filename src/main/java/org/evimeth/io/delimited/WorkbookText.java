package org.evimeth.io.delimited;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Collections;
import java.util.Iterator;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.evimeth.io.InputException;
import org.jspecify.annotations.Nullable;

/** Turns a sheet of an {@code .xlsx} workbook into tab-separated text, whose line numbers are the sheet's. */
final class WorkbookText {
    private static final int MAX_CHARACTERS = 1 << 25;
    private static final int MAX_ROWS = 1 << 20;
    private static final int MAX_UNPACKED_MIB = 64;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** The digits that a spreadsheet shows; the file may hold more, as 0.30000000000000004. */
    private static final MathContext SHOWN = new MathContext(15);

    private WorkbookText() {}

    static String read(Path file, Predicate<String> fits) {
        try (ReadableWorkbook workbook = new ReadableWorkbook(requireSmall(file), new ReadingOptions(true, true))) {
            String first = "";
            for (Sheet sheet : workbook.getSheets().toList()) {
                String text = sheet.getVisibility() == SheetVisibility.VISIBLE ? textOf(sheet, file) : "";
                if (!text.isBlank() && fits.test(text)) {
                    return text;
                }
                first = first.isBlank() ? text : first;
            }
            return first;
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports damage with many kinds of exception, whose words would mean nothing to a user.
            throw new InputException(
                    file, "is a zip archive, but no .xlsx workbook that can be read; save it as .xlsx or CSV");
        }
    }

    /** The library holds a workbook's strings whole. The parts are unpacked to be measured, as sizes can lie. */
    private static File requireSmall(Path file) throws IOException {
        long left = (long) MAX_UNPACKED_MIB << 20;
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream part = zip.getInputStream(entry)) {
                    left -= part.skip(left + 1);
                }
                if (left < 0) {
                    throw new InputException(
                            file,
                            "the workbook unpacks to more than the limit of " + MAX_UNPACKED_MIB
                                    + " MiB; save the sheet as CSV");
                }
            }
        }
        return file.toFile();
    }

    private static String textOf(Sheet sheet, Path file) throws IOException {
        StringBuilder text = new StringBuilder();
        int lines = 0;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); lines++) {
                Row row = each.next();
                if (row.getRowNum() > MAX_ROWS) {
                    throw tooLarge(file);
                }
                for (; lines < row.getRowNum() - 1; lines++) {
                    text.append('\n');
                }
                for (int column = 0; column < row.getCellCount(); column++) {
                    String cell = content(row.getCell(column));
                    if (text.length() + cell.length() > MAX_CHARACTERS) {
                        throw tooLarge(file);
                    }
                    text.append(column == 0 ? "" : "\t").append(quoted(cell));
                }
                text.append('\n');
            }
        }
        return text.toString();
    }

    private static InputException tooLarge(Path file) {
        return new InputException(file, "the workbook is too large; save the sheet as CSV");
    }

    private static String content(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            if (cell.getType() == CellType.NUMBER && isDate(cell.getDataFormatString())) {
                LocalDateTime time = cell.asDate();
                return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                        ? time.toLocalDate().toString()
                        : time.toString();
            }
            BigDecimal shown = number.round(SHOWN).stripTrailingZeros();
            return Math.abs(shown.scale()) > 2 * SHOWN.getPrecision() ? shown.toString() : shown.toPlainString();
        }
        if (value instanceof Boolean flag) {
            return flag ? "TRUE" : "FALSE";
        }
        return cell.getType() == CellType.ERROR && cell.getRawValue() != null
                ? cell.getRawValue()
                : unescaped(cell.getText());
    }

    /** A workbook spells what XML cannot hold, such as a carriage return, as {@code _x000D_}. */
    private static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(
                        code -> Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(code.group(1), 16))));
    }

    /** A date is a number whose format has a day or a year, outside its literal text and its colours. */
    private static boolean isDate(@Nullable String format) {
        return format != null
                && format.replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "").matches("(?i).*[dy].*");
    }

    private static String quoted(String cell) {
        String line = cell.replace('\r', ' ').replace('\n', ' ');
        return line.indexOf('\t') < 0 && line.indexOf('"') < 0 ? line : '"' + line.replace("\"", "\"\"") + '"';
    }
}
