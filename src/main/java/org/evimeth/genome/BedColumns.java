package org.evimeth.genome;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where a table of intervals has its contig, start, end, name and strand.
 *
 * @param name past the last column if there is none
 * @param strand likewise
 */
public record BedColumns(int contig, int start, int end, int name, int strand) {
    /** The layout of BED itself. */
    static final BedColumns PLAIN = new BedColumns(0, 1, 2, 3, 5);

    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d[\\d.,' ]{0,30}([eE][-+]?\\d{1,3})?");
    private static final Pattern CONTIG =
            Pattern.compile("#?(chr|chrom|chromosome|contig|seqnames?|scaffold|genoname)");
    private static final Pattern START = Pattern.compile("(chrom|geno|tx)?_?(start|begin)( ?[(\\[].*)?");
    private static final Pattern END = Pattern.compile("(chrom|geno|tx)?_?(end|stop)( ?[(\\[].*)?");
    private static final Pattern STRAND = Pattern.compile("strand");
    private static final Pattern NAME = Pattern.compile("(rep|region_?|gene_?)?(name|id)|region|label|gene");

    /** In UCSC's rmsk table, the contig is in this column and the name five after it. */
    private static final int REPEAT_CONTIG = 5;

    /** The layout that a header names; null if the cells are no such header. */
    public static @Nullable BedColumns ofHeader(List<String> cells) {
        int contig = find(cells, CONTIG);
        int start = find(cells, START);
        int end = find(cells, END);
        if (contig < 0 || start < 0 || end < 0) {
            return null;
        }
        // As in BED, the fourth column is the name, unless it plainly is something else.
        boolean plain =
                contig == 0 && end == 2 && cells.size() > 3 && !cells.get(3).matches("(?i)width|length|size|strand");
        int name = plain ? 3 : find(cells, NAME);
        int strand = find(cells, STRAND);
        return new BedColumns(
                contig, start, end, name < 0 ? Integer.MAX_VALUE : name, strand < 0 ? Integer.MAX_VALUE : strand);
    }

    /** The layout of a row of data: BED's, or that of a UCSC table, which starts with a bin. Null if it has neither. */
    public static @Nullable BedColumns ofRow(List<String> cells) {
        if (isNumber(cells, 0)) {
            for (int contig : new int[] {1, REPEAT_CONTIG}) {
                if (isNumber(cells, contig + 1)
                        && isNumber(cells, contig + 2)
                        && !isNumber(cells, contig)
                        && (contig == 1
                                || (cells.get(contig).startsWith("chr") && isNumber(cells, 3) && isNumber(cells, 4)))) {
                    return new BedColumns(
                            contig,
                            contig + 1,
                            contig + 2,
                            contig + (contig == 1 ? 3 : 5),
                            contig + (contig == 1 ? 5 : 4));
                }
            }
        }
        return isNumber(cells, 1) && isNumber(cells, 2) ? PLAIN : null;
    }

    static boolean isNumber(List<String> cells, int column) {
        return column < cells.size() && NUMBER.matcher(cells.get(column)).matches();
    }

    /** Whether a row has numbers where this layout has its start and its end. */
    boolean fits(List<String> cells) {
        return isNumber(cells, start) && isNumber(cells, end);
    }

    private static int find(List<String> cells, Pattern names) {
        for (int column = 0; column < cells.size(); column++) {
            if (names.matcher(cells.get(column).toLowerCase(Locale.ROOT)).matches()) {
                return column;
            }
        }
        return -1;
    }
}
