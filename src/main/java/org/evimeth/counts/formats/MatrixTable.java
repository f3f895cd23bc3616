package org.evimeth.counts.formats;

import java.util.List;
import org.evimeth.counts.Mark;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.store.CountSink;
import org.evimeth.counts.store.LaneLog;
import org.evimeth.counts.store.ReadingKeys;
import org.evimeth.genome.Context;
import org.evimeth.genome.Motif;
import org.evimeth.io.InputException;
import org.evimeth.io.Progress;
import org.evimeth.io.TextLines;
import org.jspecify.annotations.Nullable;

/** Internal: the counts of many samples side by side, in one table or in a pair, ready to be read once. */
public final class MatrixTable {
    /** The name of the format in the summary. */
    public static final String FORMAT = "count-matrix";

    private final MatrixText first;
    private final @Nullable MatrixText second;
    private final List<String> samples;
    private final List<TableColumns> columns;
    private final ContextFilter contexts;
    private final boolean merged;
    private long rows;
    private long wantedRows;

    /** Takes the sites that have reads, in the table's order. */
    public interface Sink {
        /** A new row begins. */
        void site(String contig, int position, byte strand);

        /** A sample, by its place in the list that was asked for, has at least one read there. */
        void counts(int sample, int methylated, int depth);
    }

    /**
     * Reads the headers, and finds the samples' columns.
     *
     * @param files one table, or that of the methylated reads and that of the depths
     */
    public MatrixTable(List<TextLines> files, List<String> samples, ReadOptions options, Progress progress) {
        this.samples = samples;
        first = new MatrixText(files.get(0), options.columns());
        second = files.size() == 1 ? null : new MatrixText(files.get(1), options.columns());
        columns = second == null
                ? SampleFields.ofOne(first, samples, progress)
                : SampleFields.ofPair(first, second, samples, progress);
        contexts = new ContextFilter(options);
        merged = first.remark("DS").filter("TRUE"::equals).isPresent();
        String held = first.remark("CT").orElse("").replace("CpG", "CG");
        if (held.matches("CG|CHG|CHH")
                && Motif.of(Context.valueOf(held)).shareIn(Mark.of(options).motif()) == Motif.Share.NONE) {
            throw new InputException(first.path(), "holds " + held + " sites; give --context " + held);
        }
    }

    /** Passes on every row of the wanted context. */
    public void readInto(Sink sink) {
        RowContig contig = new RowContig();
        Site site = new Site();
        Site other = new Site();
        for (Fields row = first.next(); row != null; row = first.next()) {
            rows++;
            site.clear();
            first.site().place(row, site);
            if (!contig.isIn(row, site.contigField)) {
                contig.take(row, site.contigField);
            }
            Fields depths = second == null ? row : sameSite(second, row, contig, site, other);
            site.counts(0, 0).check(row);
            if (!site.hasContext || contexts.keeps(row, site)) {
                wantedRows++;
                sink.site(contig.name(), (int) site.position, merged ? CountSink.MERGED : site.strand);
                readCounts(row, depths, site, sink);
            }
        }
        Fields extra = second == null ? null : second.next();
        if (extra != null) {
            throw extra.error("it goes on after the last row of " + first.path());
        }
    }

    private Fields sameSite(MatrixText table, Fields row, RowContig contig, Site site, Site other) {
        Fields depths = table.next();
        if (depths == null) {
            throw row.error("it goes on after the last row of " + table.path());
        }
        other.clear();
        table.site().place(depths, other);
        if (other.position != site.position || other.strand != site.strand || !contig.isIn(depths, other.contigField)) {
            throw depths.error("the row is not of the site on line " + row.line() + " of " + first.path()
                    + "; the two tables need the same rows in the same order");
        }
        return depths;
    }

    private void readCounts(Fields row, Fields depths, Site site, Sink sink) {
        for (int sample = 0; sample < columns.size(); sample++) {
            columns.get(sample).count(row, depths, site);
            if (site.methylated < 0 || site.methylated > site.depth) {
                throw row.error("the sample '" + samples.get(sample) + "' has " + site.methylated
                        + " methylated reads of " + site.depth
                        + (second == null ? "" : "; the methylated reads come first, and the depths second"));
            }
            site.check(row);
            if (site.depth > 0) {
                sink.counts(sample, (int) site.methylated, (int) site.depth);
            }
        }
    }

    /** Logs what was read, for a sample that has reads in so many rows. */
    public void describe(LaneLog log, long rowsWithReads) {
        log.format(FORMAT);
        log.ignores(ReadingKeys.OF_ALIGNMENTS);
        log.ignores(List.of(ReadingKeys.BED_COLUMNS, "format"));
        log.read(rows);
        log.drop("rows_without_reads", wantedRows - rowsWithReads);
        contexts.finish(log);
    }
}
