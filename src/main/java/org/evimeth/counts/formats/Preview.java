package org.evimeth.counts.formats;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import org.evimeth.counts.Mark;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.store.LaneLog;
import org.evimeth.genome.Context;
import org.evimeth.genome.Motif;
import org.evimeth.io.InputException;

/** The start of a table: its comments, its header and its first few hundred data rows. */
@API(status = API.Status.STABLE)
public final class Preview {
    /** One line of the file. */
    record Line(byte[] bytes, long number) {
        String text() {
            return new String(bytes, StandardCharsets.UTF_8);
        }
    }

    private final LaneLog log;
    private final Delimiter delimiter;
    private final List<String> comments;
    private final List<Line> headers = new ArrayList<>();
    private final List<String> columnNames = new ArrayList<>();
    private final List<Fields> rows = new ArrayList<>();
    private final int width;
    private final int tableWidth;
    private int hidden;

    /** Splits the lines that are not comments. Those before the first that could be data are titles and headers. */
    Preview(LaneLog log, Delimiter delimiter, List<String> comments, List<Line> lines) {
        this.log = log;
        this.delimiter = delimiter;
        this.comments = comments;
        int first = 0;
        for (; first < lines.size() && isHeader(lines.get(first), lines.get(lines.size() - 1)); first++) {
            if (split(lines.get(first)).size() > 0) {
                headers.add(lines.get(first));
            }
        }
        if (first < lines.size()) {
            nameColumns(split(lines.get(first)));
        }
        for (Line line : lines.subList(first, lines.size())) {
            Fields row = split(line);
            if (row.size() > 0 && !repeatsHeader(line.bytes, 0, line.bytes.length)) {
                rows.add(row);
            }
        }
        int[] sizes = new int[Math.max(1, rows.size())];
        for (int i = 0; i < rows.size(); i++) {
            sizes[i] = rows.get(i).size();
        }
        Arrays.sort(sizes);
        width = sizes[sizes.length / 2];
        int named = columnNames.size();
        tableWidth = named > width && most(row -> row.cells() >= named) ? named : width;
    }

    /**
     * Every layout has three numbers or more. A line with fewer is a damaged row if one is where a
     * position goes, or if it has two and is as wide as a later line. Beside a number, NA counts as one.
     */
    private boolean isHeader(Line text, Line later) {
        Fields line = split(text);
        int numbers = line.numbers();
        for (int field = 0; numbers > 0 && field < line.size(); field++) {
            numbers += line.is(field, "NA") ? 1 : 0;
        }
        if (numbers == 2
                && isSeparated(text) == isSeparated(later)
                && line.size() == split(later).size()) {
            return false;
        }
        return numbers < 3 && (!line.isNumber(1) || (!isSeparated(text) && isSeparated(later)));
    }

    private boolean isSeparated(Line line) {
        return line.text().strip().indexOf(delimiter.separator) >= 0;
    }

    private void nameColumns(Fields firstRow) {
        if (headers.isEmpty() && comments.isEmpty()) {
            return;
        }
        String text = headers.isEmpty()
                ? comments.get(comments.size() - 1).replaceFirst("^#+", "")
                : headers.get(headers.size() - 1).text();
        Fields header = split(new Line(text.getBytes(StandardCharsets.UTF_8), 0));
        // R and pandas number the rows, under an empty name or under none.
        boolean unnamed = header.size() == firstRow.size() && header.length(0) == 0;
        boolean numbered = header.size() == firstRow.size() - 1 && firstRow.isNumber(0) && !headers.isEmpty();
        hidden = unnamed || (numbered && (header.isPrefixed(0, "chr") || header.is(0, "V1") || !firstRow.isNumber(1)))
                ? 1
                : 0;
        for (int field = unnamed ? 1 : 0; field < header.size(); field++) {
            columnNames.add(header.text(field).toLowerCase(Locale.ROOT));
        }
    }

    private Fields split(Line line) {
        return newFields().split(line.bytes, 0, line.bytes.length, line.number);
    }

    /** The first data rows. A format is never shown a preview without any. */
    public List<Fields> rows() {
        return rows;
    }

    /** Whether at least half of the rows pass a test. A few bad rows should not hide a format, but be reported. */
    public boolean most(Predicate<Fields> test) {
        int failuresLeft = rows.size() / 2;
        for (Fields row : rows) {
            if (!test.test(row) && --failuresLeft < 0) {
                return false;
            }
        }
        return true;
    }

    /** The usual number of fields in a row. */
    public int width() {
        return width;
    }

    /** The number of the field that the header gives this lower-case name, or -1. */
    public int column(String name) {
        return columnNames.indexOf(name);
    }

    /** The comment, track and browser lines among the first rows. */
    public List<String> comments() {
        return comments;
    }

    /** Tells the user of something that may make the results misleading. */
    public void warn(String message) {
        log.warn(message);
    }

    /** An error that names the file and the line of its first row. */
    public InputException error(String problem) {
        return rows.get(0).error(problem);
    }

    /** Notes that the file holds this context alone, and refuses it unless the wanted sites can be taken from it. */
    void requireContext(Context held, ReadOptions options) {
        Mark wanted = Mark.of(options);
        Motif.Share share = Motif.of(held).shareIn(wanted.motif());
        if (share == Motif.Share.NONE) {
            throw error("the file holds " + held + " sites, but "
                    + wanted.motifOption().replace(" ", " is "));
        }
        if (share == Motif.Share.SOME && options.reference() == null) {
            throw error("the file holds " + held + " sites; give --reference to pick out " + wanted.motif());
        }
        log.contextChecked();
    }

    /** Refuses a file of one modification, which has this code, if another is wanted. */
    void requireModification(String code, ReadOptions options) {
        if (Mark.ofCode(code) != options.modification()) {
            throw error("the file does not hold " + Mark.of(options) + ": "
                    + Mark.advice(List.of(Fields.shorten(code, 20))));
        }
    }

    /** The header's names, in lower case; empty unless there is one for each field. */
    List<String> columnNames() {
        return columnNames.size() == tableWidth ? columnNames : List.of();
    }

    /** The {@link #width} with the last columns that the header names but most rows leave empty. */
    int tableWidth() {
        return tableWidth;
    }

    LaneLog log() {
        return log;
    }

    Fields newFields() {
        return new Fields(log.file(), delimiter, hidden);
    }

    Delimiter delimiter() {
        return delimiter;
    }

    /** The row names before the fields: 0 or 1. */
    int hidden() {
        return hidden;
    }

    int headerLines() {
        return headers.size();
    }

    /** Whether each line starts with its first field, and tabs may separate them. */
    boolean isPlain() {
        return delimiter.separator == '\t' && hidden == 0;
    }

    /** Files that were joined with cat have a header in each part. */
    boolean repeatsHeader(byte[] bytes, int from, int to) {
        for (Line header : headers) {
            if (Arrays.equals(header.bytes, 0, header.bytes.length, bytes, from, to)) {
                return true;
            }
        }
        return false;
    }
}
