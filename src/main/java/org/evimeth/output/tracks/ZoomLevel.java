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

    /** A level with no more records than this costs too little to leave out. */
    private static final int FEW_RECORDS = 10_000;

    private final int bits;
    private final Consumer<ZoomSummary> coarser;
    private final Spool spool;
    private final Bytes record = new Bytes();
    private @Nullable ZoomSummary bin;
    private int records;

    /** The records wait in the spool until it is known whether the level is worth its bytes. */
    ZoomLevel(int bits, Consumer<ZoomSummary> coarser, Spool spool) {
        this.bits = bits;
        this.coarser = coarser;
        this.spool = spool;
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
        record.clear()
                .putInt(bin.contig())
                .putInt(bin.start())
                .putInt(bin.end())
                .putInt((int) bin.bases());
        spool.append(record.putFloat(bin.min())
                .putFloat(bin.max())
                .putFloat((float) bin.sum())
                .putFloat((float) bin.squares()));
        records++;
        coarser.accept(bin);
        bin = null;
    }

    /**
     * Ends a file's levels, finest first, and returns those to write. Where the sites are few and far apart, wider bins
     * merge next to nothing, so a large level must halve the records of the one before it.
     */
    static List<ZoomLevel> close(List<ZoomLevel> levels) {
        List<ZoomLevel> kept = new ArrayList<>();
        for (ZoomLevel level : levels) {
            level.closeBin();
            if (kept.isEmpty() || level.records <= Math.max(FEW_RECORDS, kept.get(kept.size() - 1).records / 2)) {
                kept.add(level);
            }
        }
        return kept;
    }

    /** Appends the level's data and index to the file, and its entry to the headers. Finer levels go first. */
    void write(OutputFile file, Zlib zlib, Bytes headers) {
        long dataOffset = file.size();
        file.append(new Bytes().putInt(records));
        SectionIndex index = new SectionIndex();
        Bytes compressed = new Bytes();
        spool.forEach(SECTION_SIZE, section -> {
            zlib.compress(section, compressed.clear());
            file.append(compressed);
            int last = section.size() - RECORD_SIZE;
            index.add(
                    SectionIndex.place(section.intAt(0), section.intAt(Integer.BYTES)),
                    SectionIndex.place(section.intAt(last), section.intAt(last + 2 * Integer.BYTES)),
                    compressed.size());
        });
        headers.putInt(1 << bits).putInt(0).putLong(dataOffset).putLong(file.size());
        file.append(index.encode(dataOffset + Integer.BYTES, RECORDS_IN_A_SECTION));
    }
}
