package org.evimeth.counts.formats;

import java.util.EnumMap;
import java.util.Map;
import org.evimeth.genome.Context;
import org.evimeth.genome.Strand;

/** Reads the rows of any table, given the field that has each role. */
final class TableColumns implements RowParser {
    private static final int MAX_SITE_BASES = 3;

    private final Map<ColumnRole, Integer> fields;

    /** The field of each role, or -1. */
    private final int chrom;

    private final int first;
    private final int end;
    private final int strand;
    private final int context;
    private final int methylated;
    private final int unmethylated;
    private final int depth;
    private final int level;

    private final int firstBase;
    private final int fullLevel;

    TableColumns(Map<ColumnRole, Integer> fields) {
        this.fields = Map.copyOf(fields);
        chrom = field(ColumnRole.CHROM);
        first = Math.max(field(ColumnRole.POSITION), field(ColumnRole.START));
        end = field(ColumnRole.END);
        strand = field(ColumnRole.STRAND);
        context = field(ColumnRole.CONTEXT);
        methylated = field(ColumnRole.METHYLATED);
        unmethylated = field(ColumnRole.UNMETHYLATED);
        depth = field(ColumnRole.DEPTH);
        level = Math.max(field(ColumnRole.PERCENT), field(ColumnRole.FRACTION));
        firstBase = fields.containsKey(ColumnRole.POSITION) ? 1 : 0;
        fullLevel = fields.containsKey(ColumnRole.PERCENT) ? 100 : 1;
    }

    /** The role's field, or -1. */
    int field(ColumnRole role) {
        return fields.getOrDefault(role, -1);
    }

    /** This table's site with a sample's counts. */
    TableColumns with(Map<ColumnRole, Integer> counts) {
        Map<ColumnRole, Integer> all = new EnumMap<>(fields);
        all.putAll(counts);
        return new TableColumns(all);
    }

    boolean uses(int field) {
        return fields.containsValue(field);
    }

    boolean placesSites() {
        return first >= 0;
    }

    /** Whether a row has a number where its position should be. It never throws. */
    boolean hasPosition(Fields row) {
        return first >= 0 && row.isNumber(first);
    }

    @Override
    public void parse(Fields row, Site site) {
        place(row, site);
        count(row, row, site);
    }

    /** A site that spans a whole CpG or CHG sums both strands. */
    void place(Fields row, Site site) {
        long start = row.position(first) - firstBase;
        long bases = end < 0 ? 1 : row.position(end) - start;
        if (bases < 1 || bases > MAX_SITE_BASES) {
            throw row.error("the row spans " + bases + " bases, but a site "
                    + (firstBase == 0 ? "in BED, which is 0-based, " : "") + "spans 1 to 3");
        }
        if (start < 0) {
            throw row.error("the position is 0, but counts from 1; for a 0-based column, give start in --columns");
        }
        site.at(chrom, start).strand(strand < 0 ? Strand.NONE : row.strand(strand));
        if (bases > 1) {
            site.merged();
        }
        if (context >= 0 && !isContext(row, context)) {
            throw row.error(context, "the context", "is not CG, CHG, CHH or three bases from the C");
        }
        if (context >= 0 && row.isContext(context)) {
            site.context(row.context(context));
        } else if (context >= 0) {
            site.within(context, 0).context(Context.of(row.charAt(context, 1), row.charAt(context, 2)));
        }
    }

    static boolean isContext(Fields row, int field) {
        return row.isContext(field) || (row.length(field) == 3 && row.isBases(field) && row.charAt(field, 0) == 'C');
    }

    /** The depth is in {@code depths}, which may be the same row. Missing counts are no reads, if all are missing. */
    void count(Fields row, Fields depths, Site site) {
        int part = Math.max(level, methylated >= 0 ? methylated : unmethylated);
        int rest = depth >= 0 ? depth : unmethylated;
        if (isMissing(row, part) && (isMissing(depths, rest) || (depth >= 0 && depths.count(depth) == 0))) {
            site.counts(0, 0);
        } else if (depth < 0) {
            site.counts(row.count(methylated), row.count(methylated) + row.count(unmethylated));
        } else if (level >= 0) {
            long reads = depths.count(depth);
            site.level(reads == 0 ? 0 : row.fraction(level, fullLevel), reads);
        } else {
            long reads = depths.count(depth);
            site.counts(methylated >= 0 ? row.count(methylated) : reads - row.count(unmethylated), reads);
        }
    }

    private static boolean isMissing(Fields row, int field) {
        return !Character.isDigit(row.charAt(field, 0))
                && (row.length(field) == 0 || row.is(field, "NA") || row.is(field, "NaN") || row.is(field, "."));
    }
}
