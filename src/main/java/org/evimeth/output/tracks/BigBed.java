package org.evimeth.output.tracks;

import java.util.List;
import java.util.PriorityQueue;
import org.evimeth.call.Region;
import org.evimeth.output.encoding.Bytes;
import org.evimeth.output.encoding.Compressor;
import org.evimeth.output.tables.Column;

/** Writes regions as a bigBed. Its zoom levels summarise how many regions cover each base. */
final class BigBed {
    /** BED's own columns, up to the colour. */
    static final int STANDARD_FIELDS = 9;

    private static final int REGIONS_IN_A_SECTION = 256;

    /** Contig, start and end, which are stored as binary numbers. */
    private static final int POSITION_FIELDS = 3;

    private final BigFile.Part part = new BigFile.Part(Compressor.general());

    /** The ends of the regions that cover {@link #swept}, the first base not yet summarised. */
    private final PriorityQueue<Integer> openEnds = new PriorityQueue<>();

    private int swept;

    private BigBed() {}

    static BigFile.Kind kind(List<Column<Region>> columns) {
        Bytes autoSql = new Bytes().putText("table evimethDmr\n\"Differentially methylated regions\"\n(\n");
        for (int i = 0; i < columns.size(); i++) {
            Column<Region> column = columns.get(i);
            autoSql.putText(column.type() + " " + fieldName(i, column) + "; \"" + column.meaning() + "\"\n");
        }
        autoSql.putText(")\n").put(0);
        return new BigFile.Kind(0x8789F2EB, columns.size(), STANDARD_FIELDS, autoSql, REGIONS_IN_A_SECTION);
    }

    /** UCSC's tools expect their own names for the standard fields. */
    private static String fieldName(int index, Column<Region> column) {
        return switch (index) {
            case 1 -> "chromStart";
            case 2 -> "chromEnd";
            case STANDARD_FIELDS - 1 -> "reserved";
            default -> column.name();
        };
    }

    /** Writes and finishes the file. The regions are sorted by contig and start. */
    static void write(BigFile file, List<Column<Region>> columns, List<Region> regions) {
        new BigBed().writeSections(file, columns.subList(POSITION_FIELDS, columns.size()), regions);
        file.finish(regions.size());
    }

    private void writeSections(BigFile file, List<Column<Region>> textFields, List<Region> regions) {
        for (int i = 0; i < regions.size(); ) {
            int first = i;
            int contig = regions.get(first).contig();
            int end = 0;
            for (;
                    i < regions.size()
                            && i - first < REGIONS_IN_A_SECTION
                            && regions.get(i).contig() == contig;
                    i++) {
                Region region = regions.get(i);
                Bytes section =
                        part.section().putInt(contig).putInt(region.start()).putInt(region.end());
                Column.printRow(textFields, region, section, '\0');
                end = Math.max(end, region.end());
                sweep(contig, region.start());
                openEnds.add(region.end());
            }
            if (i == regions.size() || regions.get(i).contig() != contig) {
                sweep(contig, Integer.MAX_VALUE);
            }
            part.closeSection(contig, regions.get(first).start(), end);
            file.append(part);
        }
    }

    /** Summarises the depth of regions up to {@code limit}, in stretches of one depth within one zoom bin. */
    private void sweep(int contig, int limit) {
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
