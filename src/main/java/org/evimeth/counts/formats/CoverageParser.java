package org.evimeth.counts.formats;

import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.store.CountSink;
import org.evimeth.genome.Strand;

/**
 * Reads the layout that Bismark and MethylDackel share: contig, start, end, percent, methylated, unmethylated. The
 * counts alone are used; the percent only shows whether the columns are what they seem.
 *
 * @param firstBase the number of a contig's first base: 0 or 1
 * @param width the end minus the start, in every row
 * @param percentReliable whether the first rows' percents follow from their counts
 */
record CoverageParser(int firstBase, int width, boolean percentReliable) implements RowParser {
    private static final int PERCENT = 3;
    private static final int METHYLATED = 4;
    private static final int UNMETHYLATED = 5;

    /** Checks the meaning of the count columns against the percents, and makes the parser. */
    static CoverageParser of(Preview preview, ReadOptions options, int firstBase, int width) {
        int agreeing = 0;
        int asDepth = 0;
        int swapped = 0;
        for (Fields row : preview.rows()) {
            double first = row.numberOrNaN(METHYLATED);
            double second = row.numberOrNaN(UNMETHYLATED);
            agreeing += agrees(row) ? 1 : 0;
            asDepth += first <= second && fits(row, first / second) ? 1 : 0;
            swapped += fits(row, second / (first + second)) ? 1 : 0;
        }
        int rows = preview.rows().size();
        boolean varied = preview.rows().stream().anyMatch(row -> row.numberOrNaN(PERCENT) % 100 != 0);
        if (varied && rows - agreeing >= 3 && (asDepth == rows || swapped == rows)) {
            String columns = asDepth == rows ? "methylated=5,depth=6" : "unmethylated=5,methylated=6";
            throw preview.error("the percents show that columns 5 and 6 are not the methylated and unmethylated counts;"
                    + " if the file is 0-based BED, give --bed-columns " + columns);
        }
        // A row whose counts are malformed is reported as such.
        long doubtful = preview.rows().stream()
                .filter(row -> row.isWhole(METHYLATED, UNMETHYLATED) && !agrees(row))
                .count();
        if (2 * doubtful > rows && options.format() == null) {
            throw preview.error("column 4 is not the percent that the counts in columns 5 and 6 give, so this may be no"
                    + " coverage file. If those are the methylated and unmethylated reads, give --format "
                    + (firstBase + width > 1
                            ? "bismark-merged-cov"
                            : firstBase == 1 ? "bismark-cov" : "bismark-zero-cov")
                    + "; for another 0-based BED file, give --bed-columns");
        }
        if (2 * agreeing < rows) {
            preview.warn("the percents in column 4 do not follow from the counts in columns 5 and 6, which were used");
        }
        // The last of them may be the very row that was cut short.
        int agreeingBeforeLast = agreeing - (agrees(preview.rows().get(rows - 1)) ? 1 : 0);
        return new CoverageParser(firstBase, width, rows > 1 && agreeingBeforeLast == rows - 1);
    }

    /** Whether the rows have this layout, with this end minus start. Further columns need a percent that agrees. */
    static boolean matches(Preview preview, int width) {
        if (preview.width() < 6 || (preview.width() > 6 && !levelsFollow(preview))) {
            return false;
        }
        return preview.most(row -> row.numberOrNaN(2) - row.numberOrNaN(1) == width
                && !row.isStrand(UNMETHYLATED)
                && !row.isStrand(PERCENT)
                && !row.isPrefixed(UNMETHYLATED, "C:"));
    }

    /** Whether nearly every row agrees. A column that is the same throughout may do so by chance, so it must in all. */
    private static boolean levelsFollow(Preview preview) {
        long odd = preview.rows().stream().filter(row -> !agrees(row)).count();
        boolean constant =
                preview.rows().stream().map(row -> row.text(PERCENT)).distinct().count() == 1;
        return odd <= (constant ? 0 : preview.rows().size() / 10);
    }

    /** Whether some row starts one base after the one before, which merged CpGs never do. */
    static boolean hasNeighbours(Preview preview) {
        double[] starts =
                preview.rows().stream().mapToDouble(row -> row.numberOrNaN(1)).toArray();
        for (int i = 1; i < starts.length; i++) {
            if (Math.abs(starts[i] - starts[i - 1]) == 1
                    && preview.rows()
                            .get(i)
                            .text(0)
                            .equals(preview.rows().get(i - 1).text(0))) {
                return true;
            }
        }
        return false;
    }

    private static boolean agrees(Fields row) {
        double methylated = row.numberOrNaN(METHYLATED);
        double depth = methylated + row.numberOrNaN(UNMETHYLATED);
        return depth == 0 || fits(row, methylated / depth);
    }

    /** Allows for a percent that was truncated to a whole number, and for a fraction in its place. */
    private static boolean fits(Fields row, double level) {
        double shown = row.numberOrNaN(PERCENT);
        return Math.abs(shown - 100 * level) <= 1 || Math.abs(shown - level) <= 0.006;
    }

    /** The strand code of every row: merged if a row covers more than one base. */
    byte strand() {
        return width + firstBase > 1 ? CountSink.MERGED : Strand.NONE;
    }

    @Override
    public void parse(Fields row, Site site) {
        long start = row.position(1);
        long end = row.position(2);
        if (end - start != width) {
            throw row.error("the row runs from " + start + " to " + end + ", but in this format the end is the start"
                    + (width == 0 ? "" : " plus " + width));
        }
        long methylated = row.count(METHYLATED);
        site.at(0, start - firstBase)
                .counts(methylated, methylated + row.count(UNMETHYLATED))
                .strand(strand());
    }

    /** Refuses a last row without a line ending whose last count seems to have lost digits. */
    void requireWhole(Fields lastRow) {
        if (percentReliable && lastRow.isNumber(PERCENT) && !agrees(lastRow)) {
            throw lastRow.error("the file is truncated: its last row has no line ending, and does not fit its percent");
        }
    }
}
