package org.evimeth.counts.formats;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evimeth.io.InputException;
import org.evimeth.io.TextLines;
import org.jspecify.annotations.Nullable;

/** One file of sites by samples: its header, the columns that give the site, and its rows in turn. */
final class MatrixText {
    private static final int MAX_TITLE_LINES = 50;
    private static final List<String> UNITED_SITE = List.of("chr", "start", "end", "strand");
    private static final List<String> UNITED_COUNTS = List.of("coverage", "numCs", "numTs");

    /** A line before the first row. */
    private record Title(String text, byte[] bytes, long line) {}

    private final TextLines lines;
    private final List<Title> titles = new ArrayList<>();
    private final Shape shape;
    private boolean atFirstRow = true;

    /** A name for each column of the rows, and the header's line if the file has one. */
    private record Shape(Fields row, List<String> header, byte[] headerLine, TableColumns site) {}

    /** Reads up to the first row. {@code columns} is the value of {@code --columns}, or null. */
    MatrixText(TextLines lines, @Nullable String columns) {
        this.lines = lines;
        shape = findShape(columns == null ? null : ColumnChoice.parse(columns));
    }

    /** The first row is the first line that has a position where the header before it says. */
    private Shape findShape(@Nullable ColumnChoice choice) {
        while (titles.size() <= MAX_TITLE_LINES && lines.advance()) {
            if (isBlank()) {
                continue;
            }
            for (Delimiter delimiter : Comments.isAt(lines) ? List.<Delimiter>of() : AnyTable.DELIMITERS) {
                Shape found = shape(delimiter, choice);
                if (found != null) {
                    return found;
                }
            }
            titles.add(new Title(
                    lines.text(), Arrays.copyOfRange(lines.buffer(), lines.start(), lines.end()), lines.lineNumber()));
        }
        throw new InputException(
                path(),
                titles.isEmpty()
                        ? "is empty"
                        : "has no rows under a header that names the samples "
                                + "and the site's columns, such as chrom, start and"
                                + " end, or chr and pos; name those, as in --columns chrom=1,position=2");
    }

    private @Nullable Shape shape(Delimiter delimiter, @Nullable ColumnChoice choice) {
        Fields row = split(new Fields(path(), delimiter, 0));
        List<String> header = new ArrayList<>();
        Title last = titles.isEmpty() ? null : titles.get(titles.size() - 1);
        if (last != null) {
            byte[] text = last.text.replaceFirst("^#+", "").getBytes(StandardCharsets.UTF_8);
            Fields names = new Fields(path(), delimiter, 0).split(text, 0, text.length, 0);
            IntStream.range(0, names.size()).forEach(field -> header.add(names.text(field)));
        }
        // R gives the column of row names no name.
        if (row.size() == header.size() + 1) {
            header.add(0, "");
        }
        TableColumns site = last == null ? null : site(header, row, choice);
        if (last != null && site != null) {
            return new Shape(row, header, last.bytes, site);
        }
        List<String> united = unitedHeader(row);
        site = united.isEmpty() ? null : site(united, row, choice);
        for (Title title : site == null ? List.<Title>of() : titles) {
            Fields earlier = new Fields(path(), delimiter, 0).split(title.bytes, 0, title.bytes.length, title.line);
            if (!title.text.startsWith("#") && (earlier.isNumber(1) || earlier.numbers() >= UNITED_COUNTS.size())) {
                throw earlier.error("the row is not methylKit's site and then each sample's coverage, numCs and numTs");
            }
        }
        return site == null ? null : new Shape(row, united, new byte[0], site);
    }

    private static @Nullable TableColumns site(List<String> header, Fields row, @Nullable ColumnChoice choice) {
        TableColumns site = choice == null
                ? new TableColumns(PlainHeader.place(header, List.of(row)))
                : choice.problem(header, header.size(), 0) == null ? choice.in(header, 0) : null;
        // A row with a damaged position is taken too, so that it is refused by its line.
        boolean damaged = row.size() == header.size()
                && row.numbers() >= 2
                && header.stream().noneMatch(String::isEmpty);
        return site != null && header.size() > 2 && (site.hasPosition(row) || (damaged && site.placesSites()))
                ? site
                : null;
    }

    /** The names that methylKit gives a united table's columns, if a row has their arithmetic; or none. */
    private static List<String> unitedHeader(Fields row) {
        List<String> header = new ArrayList<>(UNITED_SITE);
        for (int at = header.size(); at < row.size(); at += UNITED_COUNTS.size()) {
            if (row.numberOrNaN(at + 1) + row.numberOrNaN(at + 2) > row.numberOrNaN(at) + 1) {
                return List.of();
            }
            int sample = (at - UNITED_SITE.size()) / UNITED_COUNTS.size() + 1;
            UNITED_COUNTS.forEach(count -> header.add(count + sample));
        }
        return header.size() == row.size() && row.size() > UNITED_SITE.size() && row.isWhole(1, 2) && row.isStrand(3)
                ? header
                : List.of();
    }

    Path path() {
        return lines.path();
    }

    /** A name for each column. */
    List<String> header() {
        return shape.header;
    }

    TableColumns site() {
        return shape.site;
    }

    /** The value of one of the comments in which methylKit describes a table, such as {@code #SI:a;b}. */
    Optional<String> remark(String key) {
        return titles.stream()
                .map(Title::text)
                .filter(text -> text.startsWith("#" + key + ":"))
                .map(text -> text.substring(key.length() + 2).strip())
                .findFirst();
    }

    /** The next row, which is valid until the one after it; null after the last. */
    @Nullable
    Fields next() {
        for (boolean more = atFirstRow || lines.advance(); more; more = lines.advance()) {
            atFirstRow = false;
            byte[] header = shape.headerLine;
            Fields row = split(shape.row);
            if (Comments.isAt(lines)
                    || row.size() == 0
                    || Arrays.equals(header, 0, header.length, lines.buffer(), lines.start(), lines.end())) {
                continue;
            }
            int width = shape.header.size();
            if (row.size() > width || row.cells() < width) {
                throw row.error("the row has " + row.size() + " columns, but the header has " + width
                        + (row.size() < width ? "; a value is missing, or the file is truncated" : ""));
            }
            return row;
        }
        return null;
    }

    private Fields split(Fields row) {
        return row.split(lines.buffer(), lines.start(), lines.end(), lines.lineNumber());
    }

    private boolean isBlank() {
        return lines.text().chars().allMatch(c -> c <= ' ' || c == ',' || c == ';');
    }
}
