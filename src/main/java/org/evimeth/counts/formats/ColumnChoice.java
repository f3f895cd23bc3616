package org.evimeth.counts.formats;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.evimeth.io.UsageException;
import org.jspecify.annotations.Nullable;

/** The columns as the user named them: for each role, a number from 1 or a name in the header. */
record ColumnChoice(Map<ColumnRole, String> columns) {
    private static final String EXAMPLE = "chrom=1,position=2,methylated=3,depth=4";

    /** Reads {@code --columns}, which may leave out the counts, as it does for a matrix. */
    static ColumnChoice parse(String text) {
        ColumnChoice choice = entries(text, problem -> malformed(text, problem));
        Set<ColumnRole> roles = choice.columns.keySet();
        if (!roles.contains(ColumnRole.CHROM)
                || roles.contains(ColumnRole.POSITION) == roles.contains(ColumnRole.START)) {
            throw malformed(text, "it needs chrom, and either position (from 1) or start (from 0)");
        }
        return choice;
    }

    /** Reads {@code --columns} for a table of one sample. */
    static ColumnChoice withCounts(String text) {
        ColumnChoice choice = parse(text);
        if (!choice.givesCounts()) {
            throw malformed(
                    text, "it needs two of methylated, unmethylated and depth, or depth with percent or fraction");
        }
        return choice;
    }

    /** Reads {@code --bed-columns}, to which BED's first three columns are added. */
    static ColumnChoice ofBed(String text) {
        Function<String, UsageException> malformed = problem -> new UsageException("--bed-columns '" + text
                + "' must give different columns, from 4 up, as in methylated=5,depth=6: two of methylated,"
                + " unmethylated and depth, or depth with percent or fraction; and perhaps strand");
        ColumnChoice choice = entries("chrom=1,start=2,end=3," + text, malformed);
        if (!choice.givesCounts()
                || choice.columns.containsKey(ColumnRole.POSITION)
                || !choice.columns.values().stream().allMatch(ColumnChoice::isNumber)) {
            throw malformed.apply("");
        }
        return choice;
    }

    private static ColumnChoice entries(String text, Function<String, UsageException> malformed) {
        Map<ColumnRole, String> columns = new EnumMap<>(ColumnRole.class);
        for (String entry : text.toLowerCase(Locale.ROOT).split(",", -1)) {
            String[] parts = entry.split("=", 2);
            ColumnRole role = Arrays.stream(ColumnRole.values())
                    .filter(each -> each.toString().equals(parts[0].strip()))
                    .findFirst()
                    .orElseThrow(() -> malformed.apply("'" + parts[0] + "' is none of "
                            + Arrays.toString(ColumnRole.values()).replaceAll("[\\[\\]]", "")));
            String column = parts.length == 2 ? parts[1].strip().replaceFirst("^0+(?=\\d*$)", "") : "";
            if (column.isEmpty()) {
                throw malformed.apply(role + " needs a column's number, from 1, or its name");
            }
            if (columns.containsValue(column) || columns.put(role, column) != null) {
                throw malformed.apply("each role and each column may stand only once");
            }
        }
        return new ColumnChoice(columns);
    }

    private static UsageException malformed(String text, String problem) {
        return new UsageException("--columns '" + text + "' is not as in " + EXAMPLE + ": " + problem);
    }

    private static boolean isNumber(String column) {
        return column.matches("\\d{1,9}");
    }

    private boolean givesCounts() {
        boolean level = columns.containsKey(ColumnRole.PERCENT) || columns.containsKey(ColumnRole.FRACTION);
        return countColumns() == 2 && (!level || columns.containsKey(ColumnRole.DEPTH));
    }

    long countColumns() {
        return columns.keySet().stream().filter(ColumnRole.COUNTS::contains).count();
    }

    /**
     * Why the columns cannot be found in a table; null if they can.
     *
     * @param header a name for each of the {@code width} fields, or none
     * @param hidden the row names before those fields, which count as a column
     */
    @Nullable
    String problem(List<String> header, int width, int hidden) {
        Set<Integer> used = new HashSet<>();
        for (Map.Entry<ColumnRole, String> entry : columns.entrySet()) {
            String column = entry.getValue();
            String given = "--columns has " + entry + ", but ";
            int field = fieldOf(column, header, hidden);
            if (isNumber(column) && (field < 0 || field >= width)) {
                return given
                        + (field < 0
                                ? "that column numbers the rows"
                                : "the rows have " + (width + hidden) + " columns");
            }
            if (field < 0) {
                return given
                        + (header.isEmpty()
                                ? "no header names each column"
                                : "the header has " + Fields.shorten(String.join(", ", header), 200));
            }
            if (!isNumber(column)
                    && header.stream().filter(column::equalsIgnoreCase).count() > 1) {
                return given + "several columns have that name; give its number";
            }
            if (!used.add(field)) {
                return given + "that column has another role too";
            }
        }
        return null;
    }

    /** The fields of a table in which there is no {@link #problem}. */
    TableColumns in(List<String> header, int hidden) {
        Map<ColumnRole, Integer> fields = new EnumMap<>(ColumnRole.class);
        columns.forEach((role, column) -> fields.put(role, fieldOf(column, header, hidden)));
        return new TableColumns(fields);
    }

    private static int fieldOf(String column, List<String> header, int hidden) {
        return isNumber(column)
                ? Integer.parseInt(column) - 1 - hidden
                : IntStream.range(0, header.size())
                        .filter(field -> header.get(field).equalsIgnoreCase(column))
                        .findFirst()
                        .orElse(-1);
    }
}
