package org.evimeth.genome;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.evimeth.io.InputException;
import org.evimeth.io.Progress;
import org.evimeth.io.TextLines;
import org.evimeth.io.delimited.SplitLine;
import org.evimeth.io.delimited.Spreadsheets;
import org.jspecify.annotations.Nullable;

/** Reads a list of intervals, 0-based and half-open: a BED file, a UCSC table, or either as a spreadsheet saves it. */
public final class BedFile {
    private static final List<Character> DELIMITERS = List.of('\t', ';', ',', ' ');
    private static final int MAX_TITLE_LINES = 20;
    private static final int MAX_NUMBER_LENGTH = 30;
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([.,' ])\\d{3}(\\1\\d{3})*");

    /** A line above the first row. */
    private record Title(String text, long line) {}

    private final TextLines lines;
    private final Progress progress;
    private final boolean allowsPoints;
    private final Map<String, String> contigs = new HashMap<>();
    private final List<Title> titles = new ArrayList<>();
    private @Nullable BedColumns columns;
    private String comment = "";
    private char delimiter;

    /** With {@code allowsPoints}, a row may end where it starts, as that of an insertion does. */
    BedFile(TextLines lines, boolean allowsPoints, Progress progress) {
        this.lines = lines;
        this.allowsPoints = allowsPoints;
        this.progress = progress;
    }

    /** The intervals in the file's order. Comments, track lines, titles and a header are passed over. */
    public static List<Interval> read(Path file, Progress progress) {
        List<Interval> intervals = new IntervalList();
        try (TextLines lines = Spreadsheets.open(file)) {
            BedFile reader = new BedFile(lines, false, progress);
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (intervals.isEmpty() && VcfRows.isVcf(line)) {
                    throw lines.error(
                            "this is VCF, not BED; to drop the sites that its variants hit, give it to --snps");
                }
                reader.take(line, intervals::add);
            }
            reader.finish();
        }
        if (intervals.isEmpty()) {
            throw new InputException(file, "holds no intervals");
        }
        return intervals;
    }

    /** Passes on the current line's interval, if it has one. */
    void take(String line, Consumer<Interval> sink) {
        String text = line.stripLeading();
        if (text.isEmpty() || text.startsWith("#") || isBrowserLine(text)) {
            comment = text.startsWith("#") ? text : comment;
            return;
        }
        if (columns == null) {
            columns = layoutOf(line);
        }
        if (columns != null) {
            List<String> cells = cells(columns.contig() == 0 && delimiter == '\t' ? text : line);
            if (isTotal(cells, columns)) {
                progress.warning(
                        lines.path() + ":" + lines.lineNumber() + ": skipped this row, which is a total and no region");
            } else if (!cells.isEmpty()) {
                sink.accept(interval(cells, columns));
            }
        }
    }

    /** Refuses a file whose lines were all taken for titles, unless they end in a header. */
    void finish() {
        if (columns == null
                && !titles.isEmpty()
                && !titles.get(titles.size() - 1).text.toLowerCase(Locale.ROOT).contains("start")) {
            throw notARow(titles.get(titles.size() - 1));
        }
        Spreadsheets.warnOfEncoding(lines, progress);
    }

    /** BED may have tabs in some rows and spaces in others, and a quote in it never spans lines. */
    private List<String> cells(String line) {
        boolean blanks = delimiter == '\t' || delimiter == ' ';
        return (blanks
                        ? SplitLine.split(line, line.indexOf('\t') >= 0 ? '\t' : ' ')
                        : SplitLine.splitRow(line, delimiter, lines))
                .filledCells();
    }

    private static boolean isBrowserLine(String text) {
        return text.equals("track")
                || text.startsWith("track ")
                || text.startsWith("track\t")
                || text.startsWith("browser ")
                || text.startsWith("browser\t");
    }

    /** The columns, if this is the first row of data. Otherwise it is kept as a title. */
    private @Nullable BedColumns layoutOf(String line) {
        for (char candidate : DELIMITERS) {
            List<String> cells = SplitLine.split(line, candidate).cells();
            String header = titles.isEmpty() ? comment : titles.get(titles.size() - 1).text;
            BedColumns named =
                    BedColumns.ofHeader(SplitLine.split(header, candidate).cells());
            BedColumns found = named != null && named.fits(cells)
                    ? named
                    : BedColumns.ofRow(SplitLine.split(line.strip(), candidate).cells());
            if (found != null) {
                delimiter = candidate;
                requireNoRowAmongTitles(found, cells);
                return found;
            }
        }
        if (!SplitLine.split(line.replaceAll("[;,]", " "), ' ').filledCells().isEmpty()) {
            titles.add(new Title(line, lines.lineNumber()));
        }
        if (titles.size() > MAX_TITLE_LINES) {
            throw notARow(titles.get(0));
        }
        return null;
    }

    /** A line with a coordinate in its place, or that starts with a contig and a number, is a damaged row. */
    private void requireNoRowAmongTitles(BedColumns layout, List<String> firstRow) {
        String contig = Pattern.quote(layout.contig() < firstRow.size() ? firstRow.get(layout.contig()) : "chr");
        for (Title title : titles) {
            List<String> cells = SplitLine.split(title.text, delimiter).filledCells();
            boolean numbered = delimiter != ' '
                    && (BedColumns.isNumber(cells, layout.start()) || BedColumns.isNumber(cells, layout.end()));
            if (numbered || title.text.matches("\\W*(chr\\w+|" + contig + ")\\W+\\d.*")) {
                throw notARow(title);
            }
        }
    }

    private InputException notARow(Title title) {
        for (char candidate : DELIMITERS) {
            List<String> cells = SplitLine.split(title.text, candidate).filledCells();
            if (cells.size() >= 3) {
                boolean hasStart = BedColumns.isNumber(cells, 1);
                return notACoordinate(title.line, hasStart ? "end" : "start", cells.get(hasStart ? 2 : 1));
            }
        }
        return tooShort(title.line);
    }

    private static boolean isTotal(List<String> cells, BedColumns layout) {
        boolean hasContig =
                layout.contig() < cells.size() && !cells.get(layout.contig()).isEmpty();
        return hasContig
                ? SplitLine.isTotal(cells.get(layout.contig()))
                : cells.stream().anyMatch(SplitLine::isTotal);
    }

    private Interval interval(List<String> cells, BedColumns layout) {
        if (cells.size() <= Math.max(layout.contig(), Math.max(layout.start(), layout.end()))
                || cells.get(layout.contig()).isEmpty()) {
            throw tooShort(lines.lineNumber());
        }
        int start = coordinate(cells.get(layout.start()), "start");
        int end = coordinate(cells.get(layout.end()), "end");
        if (end < start || (end == start && !allowsPoints)) {
            throw lines.error("the end " + end + " is not after the start " + start
                    + "; BED is 0-based and its end is exclusive");
        }
        String name = layout.name() < cells.size()
                ? cells.get(layout.name()).replace('\t', ' ').replace('\n', ' ')
                : "";
        String contig = contigs.computeIfAbsent(cells.get(layout.contig()), same -> same);
        if (contig.indexOf('\t') >= 0 || contig.indexOf('\n') >= 0) {
            throw lines.error("the contig's name holds a tab or a line break");
        }
        String strand = layout.strand() < cells.size() ? cells.get(layout.strand()) : "";
        return new Interval(
                contig,
                start,
                end,
                name.equals(".") ? "" : name,
                strand.equals("+") ? Strand.TOP : strand.equals("-") ? Strand.BOTTOM : Strand.NONE);
    }

    private int coordinate(String text, String role) {
        try {
            String plain = text.length() > MAX_NUMBER_LENGTH || text.chars().allMatch(Character::isDigit)
                    ? text
                    : withoutSeparators(text, role);
            int value = plain.length() > MAX_NUMBER_LENGTH ? -1 : new BigDecimal(plain).intValueExact();
            if (value >= 0) {
                return value;
            }
        } catch (NumberFormatException | ArithmeticException notAnInteger) {
            // Reported below, like a negative number.
        }
        throw notACoordinate(lines.lineNumber(), role, text);
    }

    /**
     * A coordinate is whole, so three digits after a separator are thousands, unless they may be the zeros of a
     * decimal.
     */
    private String withoutSeparators(String text, String role) {
        if (text.matches("[1-9]\\d{0,2}" + (delimiter == ';' ? "[.,]" : "\\.") + "000")) {
            throw lines.error("the " + role + " '" + text + "' may have a thousands separator; write plain digits");
        }
        // R writes a small e, and only where that loses nothing; spreadsheets and awk round.
        if (text.matches("\\d[.,](\\d+E|\\d{5}e)\\+?\\d+")) {
            throw lines.error(
                    "the " + role + " '" + text + "' was rounded when it was saved; format the column as a number");
        }
        return GROUPED.matcher(text).matches() ? text.replaceAll("\\D", "") : text.replace(',', '.');
    }

    private InputException tooShort(long line) {
        return new InputException(
                lines.path(),
                line,
                "a BED row needs a contig, a start and an end, separated by tabs, commas or semicolons");
    }

    private InputException notACoordinate(long line, String role, String text) {
        String shown = text.length() > MAX_NUMBER_LENGTH ? text.substring(0, MAX_NUMBER_LENGTH) + "..." : text;
        return new InputException(
                lines.path(),
                line,
                "the " + role + " '" + shown + "' is not a whole number from 0 to " + Integer.MAX_VALUE);
    }
}
