package org.evimeth.output.tracks;

import java.util.List;
import java.util.PriorityQueue;
import org.evimeth.output.encoding.Bytes;
import org.evimeth.output.encoding.Compressor;
import org.evimeth.output.tables.Column;
import org.evimeth.output.tables.ResultRow;

/** Turns calls into the sections of a bigBed, whose zoom levels summarise how many calls cover each base. */
final class BigBed<R extends ResultRow> {
    /** BED's own columns, up to the colour. */
    static final int STANDARD_FIELDS = 9;

    private static final int CALLS_IN_A_SECTION = 256;

    /** Contig, start and end, which are stored as binary numbers. */
    private static final int POSITION_FIELDS = 3;

    private final BigFile.Part part = new BigFile.Part(Compressor.general());

    /** The ends of the regions that cover {@link #swept}, the first base not yet summarised. */
    private final PriorityQueue<Integer> openEnds = new PriorityQueue<>();

    private int swept;

    private final List<Column<R>> textFields;
    private int contig;
    private int sectionStart;
    private int sectionEnd;
    private int inSection;

    /** The columns begin with those of BED9. */
    BigBed(List<Column<R>> columns) {
        textFields = columns.subList(POSITION_FIELDS, columns.size());
    }

    static BigFile.Kind kind(String table, String description, List<? extends Column<?>> columns) {
        Bytes autoSql = new Bytes().putText("table " + table + "\n\"" + description + "\"\n(\n");
        for (int i = 0; i < columns.size(); i++) {
            Column<?> column = columns.get(i);
            autoSql.putText(column.type() + " " + fieldName(i, column) + "; \"" + column.meaning() + "\"\n");
        }
        autoSql.putText(")\n").put(0);
        return new BigFile.Kind(0x8789F2EB, columns.size(), STANDARD_FIELDS, autoSql, CALLS_IN_A_SECTION);
    }

    /** UCSC's tools expect their own names for the standard fields. */
    private static String fieldName(int index, Column<?> column) {
        return switch (index) {
            case 1 -> "chromStart";
            case 2 -> "chromEnd";
            case STANDARD_FIELDS - 1 -> "reserved";
            default -> column.name();
        };
    }

    /** Adds the call that comes next by contig and start. */
    void add(int rowContig, R row) {
        if (rowContig != contig) {
            flush();
        } else if (inSection == CALLS_IN_A_SECTION) {
            closeSection();
        }
        contig = rowContig;
        if (inSection++ == 0) {
            sectionStart = row.start();
            sectionEnd = 0;
        }
        Column.printRow(
                textFields,
                row,
                part.section().putInt(contig).putInt(row.start()).putInt(row.end()),
                '\0');
        sectionEnd = Math.max(sectionEnd, row.end());
        sweep(row.start());
        openEnds.add(row.end());
    }

    /** Completes what was added. No later call may overlap it. */
    void flush() {
        sweep(Integer.MAX_VALUE);
        openEnds.clear();
        closeSection();
    }

    /** What is complete, for the file to take. */
    BigFile.Part part() {
        return part;
    }

    private void closeSection() {
        if (inSection > 0) {
            part.closeSection(contig, sectionStart, sectionEnd);
            inSection = 0;
        }
    }

    /** Summarises the depth of regions up to {@code limit}, in stretches of one depth within one zoom bin. */
    private void sweep(int limit) {
        while (!openEnds.isEmpty() && swept < limit) {
            if (openEnds.element() <= swept) {
                openEnds.remove();
            } else {
                long endOfBin = (swept | ((1L << ZoomLevel.FINEST_BITS) - 1)) + 1;
                int end = (int) Math.min(endOfBin, Math.min(limit, openEnds.element()));
                part.summarise(ZoomSummary.flat(contig, swept, end, openEnds.size()));
                swept = end;
            }
        }
        swept = limit;
    }
}
