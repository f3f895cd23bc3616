package org.evimeth.counts.formats;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Takes the columns from a header that leaves no doubt of them. */
final class PlainHeader {
    private PlainHeader() {}

    /** The columns of a table of one sample; null if the header does not say them plainly. */
    static @Nullable TableColumns of(List<String> header, List<Fields> rows) {
        Map<ColumnRole, Integer> fields = place(header, rows);
        Map<ColumnRole, Integer> counts = counts(role -> role.in(header));
        counts = counts.isEmpty() ? level(header, rows) : counts;
        if (fields.isEmpty() || counts.isEmpty()) {
            return null;
        }
        fields.putAll(counts);
        return new TableColumns(fields);
    }

    /** The columns that give the site; none if they are in doubt. */
    static Map<ColumnRole, Integer> place(List<String> header, List<Fields> rows) {
        Map<ColumnRole, Integer> fields = new EnumMap<>(ColumnRole.class);
        int chrom = ColumnRole.CHROM.in(header);
        int position = ColumnRole.POSITION.in(header);
        int start = ColumnRole.START.in(header);
        int end = ColumnRole.END.in(header);
        if (chrom < 0 || (position < 0 && (start < 0 || end < 0))) {
            return fields;
        }
        fields.put(ColumnRole.CHROM, chrom);
        if (position >= 0) {
            fields.put(ColumnRole.POSITION, position);
        } else {
            // No row of BED ends at its start, and Bioconductor's ranges count from 1.
            boolean fromOne = header.get(chrom).equalsIgnoreCase("seqnames")
                    || most(rows, row -> row.numberOrNaN(start) == row.numberOrNaN(end));
            fields.put(fromOne ? ColumnRole.POSITION : ColumnRole.START, start);
            fields.put(ColumnRole.END, end);
        }
        int strand = ColumnRole.STRAND.in(header);
        if (strand >= 0) {
            fields.put(ColumnRole.STRAND, strand);
        }
        int context = ColumnRole.CONTEXT.in(header);
        if (context >= 0 && holdsContexts(rows, context)) {
            fields.put(ColumnRole.CONTEXT, context);
        }
        return fields;
    }

    /**
     * The column may hold words such as "promoter". One that has contexts must not be passed over for those that
     * cannot be read, such as CA. A matrix shows only its first row, and an NA there leaves it open.
     */
    private static boolean holdsContexts(List<Fields> rows, int field) {
        return rows.stream()
                .anyMatch(row -> row.isContext(field)
                        || row.text(field).matches("C[ACGTHN]|[ACGTHNW]{3}")
                        || (rows.size() == 1 && row.is(field, "NA")));
    }

    /** The first two counts that have a field; or none. The depth is last, as it may hold reads without a call. */
    static Map<ColumnRole, Integer> counts(ToIntFunction<ColumnRole> fieldOf) {
        Map<ColumnRole, Integer> fields = new EnumMap<>(ColumnRole.class);
        for (ColumnRole role : List.of(ColumnRole.METHYLATED, ColumnRole.UNMETHYLATED, ColumnRole.DEPTH)) {
            if (fields.size() < 2 && fieldOf.applyAsInt(role) >= 0) {
                fields.put(role, fieldOf.applyAsInt(role));
            }
        }
        return fields.size() == 2 ? fields : Map.of();
    }

    /** A level's scale must agree with its values: percents that never pass 1 may well be fractions. */
    private static Map<ColumnRole, Integer> level(List<String> header, List<Fields> rows) {
        int depth = ColumnRole.DEPTH.in(header);
        int fraction = ColumnRole.FRACTION.in(header);
        int level = fraction >= 0 ? fraction : ColumnRole.PERCENT.in(header);
        if (depth < 0 || level < 0) {
            return Map.of();
        }
        boolean percent = rows.stream().anyMatch(row -> row.numberOrNaN(level) > 1);
        return (percent || fraction >= 0)
                        && most(
                                rows,
                                row -> !row.isNumber(level) || row.isPossibleLevel(level, percent ? 100 : 1, depth))
                ? Map.of(ColumnRole.DEPTH, depth, percent ? ColumnRole.PERCENT : ColumnRole.FRACTION, level)
                : Map.of();
    }

    private static boolean most(List<Fields> rows, Predicate<Fields> test) {
        return 2 * rows.stream().filter(test).count() > rows.size();
    }
}
