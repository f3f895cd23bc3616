package org.evimeth.output.tracks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.evimeth.genome.Contig;
import org.evimeth.output.encoding.Bytes;
import org.evimeth.output.encoding.OutputFile;
import org.evimeth.output.encoding.Spool;
import org.evimeth.output.encoding.Zlib;
import org.jspecify.annotations.Nullable;

/** One resolution of a track: a summary for each bin that has data, which it hands on to the next coarser level. */
final class ZoomLevel {
    /** The finest bins are 2^13 bases, about 80 human CpGs; closer views read the data themselves. */
    static final int FINEST_BITS = 13;

    static final int MAX_LEVELS = 10;

    private static final int RECORD_SIZE = 32;
    private static final int RECORDS_IN_A_SECTION = 512;
    static final int SECTION_SIZE = RECORD_SIZE * RECORDS_IN_A_SECTION;

    private final int bits;
    private final Consumer<ZoomSummary> coarser;
    private final Zlib zlib;
    private final Spool sections;
    private final SectionIndex index = new SectionIndex();
    private final Bytes section = new Bytes();
    private final Bytes compressed = new Bytes();
    private @Nullable ZoomSummary bin;
    private long sectionStart;
    private long sectionEnd;
    private int records;

    ZoomLevel(int bits, Consumer<ZoomSummary> coarser, Zlib zlib, Spool sections) {
        this.bits = bits;
        this.coarser = coarser;
        this.zlib = zlib;
        this.sections = sections;
    }

    /** The log2 of each level's bin width, finest first. A coarser level is kept if it halves the number of bins. */
    static List<Integer> plan(List<Contig> contigs) {
        List<Integer> levels = new ArrayList<>();
        long finerBins = Long.MAX_VALUE;
        for (int bits = FINEST_BITS; bits < Integer.SIZE - 1; bits += 2) {
            long bins = 0;
            for (Contig contig : contigs) {
                bins += (contig.length() >> bits) + 1;
            }
            if (2 * bins <= finerBins) {
                levels.add(bits);
                finerBins = bins;
            }
        }
        return levels;
    }

    /** Takes the next stretch, which lies within one of the finest bins or one of a finer level. */
    void add(ZoomSummary next) {
        if (bin != null && bin.contig() == next.contig() && bin.start() >> bits == next.start() >> bits) {
            bin = bin.plus(next);
        } else {
            closeBin();
            bin = next;
        }
    }

    private void closeBin() {
        if (bin == null) {
            return;
        }
        if (section.size() == 0) {
            sectionStart = SectionIndex.place(bin.contig(), bin.start());
        }
        sectionEnd = SectionIndex.place(bin.contig(), bin.end());
        section.putInt(bin.contig()).putInt(bin.start()).putInt(bin.end()).putInt((int) bin.bases());
        section.putFloat(bin.min())
                .putFloat(bin.max())
                .putFloat((float) bin.sum())
                .putFloat((float) bin.squares());
        if (++records % RECORDS_IN_A_SECTION == 0) {
            closeSection();
        }
        coarser.accept(bin);
        bin = null;
    }

    private void closeSection() {
        if (section.size() > 0) {
            zlib.compress(section, compressed.clear());
            index.add(sectionStart, sectionEnd, compressed.size());
            sections.append(compressed);
            section.clear();
        }
    }

    /** Appends the level's data and index to the file, and its entry to the headers. Finer levels go first. */
    void finish(OutputFile file, Bytes headers) {
        closeBin();
        closeSection();
        long dataOffset = file.size();
        file.append(new Bytes().putInt(records));
        sections.copyTo(file);
        headers.putInt(1 << bits).putInt(0).putLong(dataOffset).putLong(file.size());
        file.append(index.encode(dataOffset + Integer.BYTES, RECORDS_IN_A_SECTION));
    }
}
