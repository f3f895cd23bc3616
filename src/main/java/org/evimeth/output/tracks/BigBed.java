package org.evimeth.output.tracks;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.evimeth.output.encoding.Bytes;
import org.evimeth.output.encoding.Compressor;
import org.evimeth.output.tables.Column;
import org.evimeth.output.tables.PrintedRow;
import org.evimeth.output.tables.ResultRow;
import org.evimeth.output.tables.RowFile;

/** Writes calls as a bigBed. Their columns begin with those of BED9. */
final class BigBed<R extends ResultRow> implements RowFile<R> {
    /** BED's own columns, up to the colour. */
    static final int STANDARD_FIELDS = 9;

    private static final int CALLS_IN_A_SECTION = 256;

    /** Contig, start and end, which are stored as binary numbers. */
    private static final int POSITION_FIELDS = 3;

    private final BigFile file;
    private final Supplier<Compressor> compressors;
    private final CallDepth depth;
    private long calls;

    BigBed(BigFile file, Supplier<Compressor> compressors) {
        this.file = file;
        this.compressors = compressors;
        depth = new CallDepth(file::summarise);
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

    @Override
    public Batch<R> newBatch() {
        return new Sections();
    }

    @Override
    public void finish() {
        depth.flush();
        file.finish(calls);
    }

    @Override
    public void close() {
        file.close();
    }

    private final class Sections implements Batch<R> {
        private final BigFile.Part part = new BigFile.Part(compressors.get());

        /** Each call's contig, start and end. Calls of two batches may overlap, so their depth waits for the order. */
        private int[] places = new int[POSITION_FIELDS];

        private int size;
        private int sectionContig;
        private int sectionStart;
        private int sectionEnd;
        private int inSection;

        @Override
        public void add(int contig, R row, PrintedRow text) {
            if (contig != sectionContig || inSection == CALLS_IN_A_SECTION) {
                seal();
            }
            if (inSection++ == 0) {
                sectionContig = contig;
                sectionStart = row.start();
                sectionEnd = 0;
            }
            text.copy(
                    POSITION_FIELDS,
                    part.section().putInt(contig).putInt(row.start()).putInt(row.end()),
                    '\0');
            sectionEnd = Math.max(sectionEnd, row.end());
            places = size < places.length ? places : Arrays.copyOf(places, 2 * size);
            places[size++] = contig;
            places[size++] = row.start();
            places[size++] = row.end();
        }

        @Override
        public void seal() {
            if (inSection > 0) {
                part.closeSection(sectionContig, sectionStart, sectionEnd);
                inSection = 0;
            }
        }

        @Override
        public void append() {
            file.append(part);
            for (int i = 0; i < size; i += POSITION_FIELDS) {
                depth.add(places[i], places[i + 1], places[i + 2]);
            }
            calls += size / POSITION_FIELDS;
            size = 0;
        }
    }
}
