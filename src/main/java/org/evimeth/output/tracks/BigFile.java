package org.evimeth.output.tracks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.evimeth.io.Scratch;
import org.evimeth.output.encoding.Bytes;
import org.evimeth.output.encoding.Compressor;
import org.evimeth.output.encoding.OutputFile;
import org.evimeth.output.encoding.Spool;
import org.evimeth.output.encoding.Zlib;
import org.jspecify.annotations.Nullable;

/**
 * The container that bigWig and bigBed share (version 4), written in one pass: header, contig tree, compressed
 * sections, their index, and the zoom levels.
 */
final class BigFile implements AutoCloseable {
    /**
     * What tells a bigWig from a bigBed.
     *
     * @param magic the first and last four bytes
     * @param fields the number of columns, or 0 in a bigWig
     * @param standardFields how many of them are BED's own
     * @param autoSql the columns' description with its closing zero byte, or nothing
     * @param itemsInASection the most items in a section
     */
    record Kind(int magic, int fields, int standardFields, Bytes autoSql, int itemsInASection) {}

    /** Compressed sections and their summaries, which a thread builds on its own. Appending empties it for reuse. */
    static final class Part {
        private final Compressor compressor;
        private final Zlib zlib;
        private final Bytes section = new Bytes();
        private final Bytes compressed = new Bytes();
        private final SectionIndex index = new SectionIndex();
        private final List<ZoomSummary> summaries = new ArrayList<>();
        private int largestSection;

        Part(Compressor compressor) {
            this.compressor = compressor;
            zlib = new Zlib(compressor);
        }

        /** The buffer of the section that is being filled. */
        Bytes section() {
            return section;
        }

        void closeSection(int contig, int start, int end) {
            int before = compressed.size();
            zlib.compress(section, compressed);
            index.add(SectionIndex.place(contig, start), SectionIndex.place(contig, end), compressed.size() - before);
            largestSection = Math.max(largestSection, section.size());
            section.clear();
        }

        /** Adds the next stretch of values, which lies within one of the finest zoom bins. */
        void summarise(ZoomSummary summary) {
            summaries.add(summary);
        }
    }

    private static final int VERSION = 4;
    private static final int AUTO_SQL_OFFSET = 64 + 24 * ZoomLevel.MAX_LEVELS;
    private static final int TOTAL_SIZE = 40;

    private final OutputFile file;
    private final Kind kind;
    private final ContigTree contigs;
    private final long totalOffset;
    private final long dataOffset;
    private final SectionIndex index = new SectionIndex();
    private final List<ZoomLevel> levels = new ArrayList<>();
    private @Nullable ZoomSummary total;
    private int largestSection = ZoomLevel.SECTION_SIZE;

    BigFile(OutputFile file, Kind kind, ContigTree contigs, List<Integer> zoomBits, Scratch scratch) {
        this.file = file;
        this.kind = kind;
        this.contigs = contigs;
        Consumer<ZoomSummary> coarser = bin -> total = total == null ? bin : total.plus(bin);
        for (int i = zoomBits.size() - 1; i >= 0; i--) {
            ZoomLevel level = new ZoomLevel(zoomBits.get(i), coarser, new Spool(scratch.newFile("zoom")));
            levels.add(0, level);
            coarser = level::add;
        }
        totalOffset = (long) AUTO_SQL_OFFSET + kind.autoSql.size();
        dataOffset = totalOffset + TOTAL_SIZE + contigs.size();
        file.reserveHead((int) dataOffset + Long.BYTES);
    }

    /** Adds the part that comes next in the genome. */
    void append(Part part) {
        file.append(part.compressed);
        part.compressed.clear();
        part.compressor.reset();
        index.drain(part.index);
        part.summaries.forEach(this::summarise);
        part.summaries.clear();
        largestSection = Math.max(largestSection, part.largestSection);
    }

    /** Adds to the zoom levels the next stretch of values, which lies within one of the finest bins. */
    void summarise(ZoomSummary summary) {
        levels.get(0).add(summary);
    }

    int sections() {
        return index.count();
    }

    /** Completes the file. {@code dataCount} is of sections in a bigWig, and of features in a bigBed. */
    void finish(long dataCount) {
        // A file without data has no zoom levels.
        List<ZoomLevel> written = index.count() == 0 ? List.of() : ZoomLevel.close(levels);
        if (index.count() == 0 && kind.fields > 0) {
            // Desktop IGV fails on an index without entries, so it gets a section of no bases.
            Part nothing = new Part(Compressor.general());
            nothing.closeSection(0, 0, 0);
            append(nothing);
        }
        long indexOffset = file.size();
        file.append(index.encode(dataOffset + Long.BYTES, kind.itemsInASection));
        Bytes zoomHeaders = new Bytes();
        Zlib zlib = new Zlib(Compressor.general());
        for (ZoomLevel level : written) {
            level.write(file, zlib, zoomHeaders);
        }
        file.append(new Bytes().putInt(kind.magic));

        long contigsOffset = totalOffset + TOTAL_SIZE;
        Bytes head = new Bytes().putInt(kind.magic).putShort(VERSION).putShort(written.size());
        head.putLong(contigsOffset).putLong(dataOffset).putLong(indexOffset);
        head.putShort(kind.fields).putShort(kind.standardFields).putLong(kind.fields == 0 ? 0 : AUTO_SQL_OFFSET);
        head.putLong(totalOffset).putInt(largestSection).putLong(0).put(zoomHeaders);
        head.putZeros(AUTO_SQL_OFFSET - head.size()).put(kind.autoSql);
        ZoomSummary all = total == null ? ZoomSummary.flat(0, 0, 0, 0) : total;
        head.putLong(all.bases()).putDouble(all.min()).putDouble(all.max());
        head.putDouble(all.sum()).putDouble(all.squares());
        file.finish(head.put(contigs.encode(contigsOffset, index)).putLong(dataCount));
    }

    @Override
    public void close() {
        file.close();
    }
}
