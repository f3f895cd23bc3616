package org.evimeth.counts.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.store.CountSink;
import org.evimeth.counts.store.CountStore;
import org.evimeth.counts.store.LaneLog;
import org.evimeth.counts.store.ReadingKeys;
import org.evimeth.counts.store.Rows;
import org.evimeth.genome.Context;
import org.evimeth.io.InputException;
import org.evimeth.io.TextLines;
import org.jspecify.annotations.Nullable;

/** Internal: a count table of any format, ready to be read once. */
public final class CountTable {
    private static final int PREVIEW_LINES = 400;
    private static final int PREVIEW_BYTES = 1 << 20;

    private final TextLines lines;
    private final LaneLog log;
    private final ContextFilter contexts;
    private final Preview preview;
    private final RowParser parser;
    private final Fields fields;
    private final int width;

    /** Whether a row may end in empty cells, as one with a column of notes does. */
    private final boolean emptyCells;

    private final Site site = new Site();
    private final Rows batch = new Rows();
    private final RowContig contig = new RowContig();
    private long rowsRead;
    private long rowsWithoutReads;

    /** Reads the first lines and settles the format. */
    public CountTable(TextLines lines, ReadOptions options, LaneLog log) {
        this.lines = lines;
        this.log = log;
        contexts = new ContextFilter(options);
        List<String> comments = new ArrayList<>();
        List<Preview.Line> first = new ArrayList<>();
        for (int bytes = 0; first.size() < PREVIEW_LINES && bytes < PREVIEW_BYTES && lines.advance(); ) {
            if (isComment()) {
                if (comments.size() < PREVIEW_LINES && lines.end() - lines.start() < RowContig.MAX_NAME_BYTES) {
                    comments.add(lines.text());
                }
            } else if (lines.end() > lines.start()) {
                byte[] line = Arrays.copyOfRange(lines.buffer(), lines.start(), lines.end());
                first.add(new Preview.Line(line, lines.lineNumber()));
                bytes += line.length;
            }
        }
        if (first.isEmpty()) {
            throw new InputException(
                    log.file(), lines.lineNumber() == 0 ? "is empty" : "is empty: it has no data rows");
        }
        Detection detection = Detection.of(log, comments, first, options);
        preview = detection.preview();
        parser = detection.format().parser(preview, options);

        fields = preview.newFields();
        emptyCells = detection.format() instanceof AnyTable;
        width = emptyCells ? preview.tableWidth() : preview.width();
        log.format(detection.format().name());
        log.ignores(ReadingKeys.OF_ALIGNMENTS);
        log.ignores(detection.format() instanceof PlainBed ? List.of() : List.of(ReadingKeys.BED_COLUMNS));
        log.ignores(detection.format() instanceof AnyTable ? List.of() : List.of(ReadingKeys.COLUMNS));
    }

    /** Passes on the rows that have reads and are of the wanted context, and logs the others. */
    public void readInto(CountSink sink) {
        batch.reserve(CountStore.BLOCK_ROWS);
        Fields last = fields;
        for (Fields row : preview.rows()) {
            add(row, sink);
            last = row;
        }
        CleanRows clean = null;
        while (nextRow()) {
            boolean sameContig = contig.isIn(fields, 0);
            add(fields, sink);
            last = fields;
            // Shuffled rows change contig on every line, which would make the fast path a detour.
            if (sameContig) {
                if (clean == null || !clean.head().isFor(contig.bytes(), (int) site.position)) {
                    clean = fastPath((int) site.position);
                }
                if (clean != null) {
                    readCleanRows(clean, sink);
                }
            }
        }
        if (lines.unterminated() && last.line() == lines.lineNumber() && parser instanceof CoverageParser coverage) {
            coverage.requireWhole(last);
        }
        flush(sink);
        log.read(rowsRead);
        log.drop("header_lines", preview.headerLines());
        log.drop("rows_without_reads", rowsWithoutReads);
        contexts.finish(log);
    }

    /** The first two lines whose rows would be passed on for this 0-based position. */
    public List<Long> linesOf(String name, int position) {
        List<Long> found = new ArrayList<>();
        for (int i = 0; found.size() < 2 && (i < preview.rows().size() || nextRow()); ) {
            Fields row = i < preview.rows().size() ? preview.rows().get(i++) : fields;
            if (parse(row)
                    && site.position == position
                    && row.text(site.contigField).equals(name)) {
                found.add(row.line());
            }
        }
        return found;
    }

    /** The fast path for lines like that of this position on the current contig, if the format has one. */
    private @Nullable CleanRows fastPath(int position) {
        if (!preview.isPlain()) {
            return null;
        }
        Context kept = contexts.plain();
        if (parser instanceof CytosineReport.Parser report && preview.width() == 7 && kept != null) {
            return new CleanReport(new RowHead(contig.bytes(), position, report.firstBase()), contexts, kept);
        }
        return parser instanceof CoverageParser layout && preview.width() == 6
                ? new CleanCoverage(layout, contig.bytes(), position)
                : null;
    }

    private void readCleanRows(CleanRows clean, CountSink sink) {
        long before;
        do {
            if (batch.size == CountStore.BLOCK_ROWS) {
                flush(sink);
            }
            before = lines.lineNumber();
            rowsWithoutReads += clean.read(lines, batch, CountStore.BLOCK_ROWS);
            rowsRead += lines.lineNumber() - before;
        } while (lines.lineNumber() > before);
    }

    private boolean nextRow() {
        while (lines.advance()) {
            if (!isComment()
                    && !preview.repeatsHeader(lines.buffer(), lines.start(), lines.end())
                    && fields.split(lines.buffer(), lines.start(), lines.end(), lines.lineNumber())
                                    .size()
                            > 0) {
                return true;
            }
        }
        return false;
    }

    private boolean isComment() {
        byte first = lines.buffer()[lines.start()];
        return Comments.isAt(lines)
                || (first == 't' && startsWithWord("track"))
                || (first == 'b' && startsWithWord("browser"));
    }

    private boolean startsWithWord(String word) {
        String line = lines.text();
        return line.startsWith(word) && (line.length() == word.length() || line.charAt(word.length()) <= ' ');
    }

    private void add(Fields row, CountSink sink) {
        if (!parse(row)) {
            return;
        }
        if (!contig.isIn(row, site.contigField)) {
            flush(sink);
            contig.take(row, site.contigField);
        } else if (batch.size >= CountStore.BLOCK_ROWS) {
            flush(sink);
        }
        batch.add((int) site.position, (int) site.methylated, (int) site.depth, site.strand);
        for (int distance : site.others) {
            batch.add((int) site.position + distance, (int) site.methylated, (int) site.depth, site.strand);
        }
    }

    /** Parses a row into {@link #site}. Returns whether it is wanted, and tallies it if not. */
    private boolean parse(Fields row) {
        if (row.size() > width || (emptyCells ? row.cells() : row.size()) < width) {
            throw row.error("the row has " + row.size() + " columns, but the others have " + width
                    + (row.size() < width ? "; a value is missing, or the file is truncated" : ""));
        }
        rowsRead++;
        site.clear();
        parser.parse(row, site);
        if (site.skipped != null) {
            log.drop(site.skipped, 1);
            return false;
        }
        site.check(row);
        if (site.depth == 0) {
            rowsWithoutReads++;
            return false;
        }
        return !site.hasContext || contexts.keeps(row, site);
    }

    private void flush(CountSink sink) {
        if (batch.size > 0) {
            sink.accept(contig.name(), batch);
            batch.size = 0;
        }
    }
}
