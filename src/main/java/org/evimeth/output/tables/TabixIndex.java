package org.evimeth.output.tables;

import java.util.Arrays;
import java.util.List;
import org.evimeth.genome.Contig;
import org.evimeth.output.encoding.Bytes;

/**
 * The index of a sorted, BGZF-compressed BED-like table, in the tabix format or, for rows past 2^29, as CSI.
 *
 * <p>It keeps one entry for each run of consecutive rows that start and end in the same 16 kb windows, so its size
 * follows the length of the genome and not the number of rows. A run ends where the next begins.
 */
final class TabixIndex {
    private static final int WINDOW_BITS = 14;
    private static final int TBI_DEPTH = 5;
    private static final int CSI_DEPTH = 6;
    private static final int ZERO_BASED_FORMAT = 0x10000;

    /**
     * Among very many contigs, one with few runs gets a linear index of one entry, where padding would take gigabytes.
     * htslib and htsjdk search it as well, but not every reader does, so an ordinary genome's is whole.
     */
    private static final int MANY_CONTIGS = 10_000;

    private static final int FEW_RUNS = 16;

    private int[] contig = new int[16];
    private int[] firstWindow = new int[16];
    private int[] lastWindow = new int[16];
    private long[] offset = new long[16];
    private int runs;
    private int highestWindow;

    /** Notes a row that begins at a BGZF virtual offset. Rows come in the file's order. */
    void add(int rowContig, int start, int end, long virtualOffset) {
        addRun(rowContig, start >> WINDOW_BITS, Math.max(start, end - 1) >> WINDOW_BITS, virtualOffset);
    }

    /** Takes over, and empties, the index of a part that was written {@code fileOffset} bytes into the file. */
    void drain(TabixIndex part, long fileOffset) {
        for (int i = 0; i < part.runs; i++) {
            addRun(part.contig[i], part.firstWindow[i], part.lastWindow[i], part.offset[i] + (fileOffset << 16));
        }
        part.runs = 0;
    }

    private void addRun(int runContig, int first, int last, long virtualOffset) {
        int previous = runs - 1;
        if (runs > 0
                && firstWindow[previous] == first
                && lastWindow[previous] == last
                && contig[previous] == runContig) {
            return;
        }
        if (runs == offset.length) {
            contig = Arrays.copyOf(contig, 2 * runs);
            firstWindow = Arrays.copyOf(firstWindow, 2 * runs);
            lastWindow = Arrays.copyOf(lastWindow, 2 * runs);
            offset = Arrays.copyOf(offset, 2 * runs);
        }
        contig[runs] = runContig;
        firstWindow[runs] = first;
        lastWindow[runs] = last;
        offset[runs++] = virtualOffset;
        highestWindow = Math.max(highestWindow, last);
    }

    /** Whether a row lies beyond the reach of the tabix format. */
    boolean needsCsi() {
        return highestWindow >= 1 << (3 * TBI_DEPTH);
    }

    /** The uncompressed index, for a file whose last row ends {@code fileOffset} bytes in. */
    Bytes encode(List<Contig> contigs, long fileOffset) {
        Bytes names = new Bytes();
        Bytes bins = new Bytes();
        int used = 0;
        for (int from = 0; from < runs; used++) {
            int to = from;
            while (to < runs && contig[to] == contig[from]) {
                to++;
            }
            names.putText(contigs.get(contig[from]).name()).put(0);
            long[] linear = contigs.size() >= MANY_CONTIGS && to - from <= FEW_RUNS
                    ? new long[] {offset[from]}
                    : linearIndex(from, to);
            encodeContig(from, to, linear, fileOffset << 16, bins);
            from = to;
        }
        // The columns of contig, start and end; the comment character; no lines to skip.
        Bytes layout = new Bytes().putInt(ZERO_BASED_FORMAT).putInt(1).putInt(2).putInt(3);
        layout.putInt('#').putInt(0).putInt(names.size()).put(names);
        Bytes out = new Bytes();
        if (needsCsi()) {
            out.putText("CSI\1").putInt(WINDOW_BITS).putInt(CSI_DEPTH);
            out.putInt(layout.size()).put(layout).putInt(used);
        } else {
            out.putText("TBI\1").putInt(used).put(layout);
        }
        return out.put(bins);
    }

    private void encodeContig(int from, int to, long[] linear, long endOfRows, Bytes out) {
        int depth = needsCsi() ? CSI_DEPTH : TBI_DEPTH;

        long[] binAndRun = new long[to - from];
        for (int run = from; run < to; run++) {
            int height = height(run);
            int firstBinOfLevel = ((1 << (3 * (depth - height))) - 1) / 7;
            binAndRun[run - from] = ((long) (firstBinOfLevel + (firstWindow[run] >> (3 * height))) << 32) | run;
        }
        Arrays.sort(binAndRun);
        int bins = 0;
        for (int i = 0; i < binAndRun.length; i = endOfBin(binAndRun, i)) {
            bins++;
        }
        out.putInt(bins);
        for (int i = 0; i < binAndRun.length; ) {
            out.putInt((int) (binAndRun[i] >> 32));
            if (needsCsi()) {
                int run = (int) binAndRun[i];
                out.putLong(linear[Math.min(linear.length - 1, firstWindow[run] & -(1 << (3 * height(run))))]);
            }
            int end = endOfBin(binAndRun, i);
            out.putInt(end - i);
            for (; i < end; i++) {
                int run = (int) binAndRun[i];
                out.putLong(offset[run]).putLong(run + 1 < runs ? offset[run + 1] : endOfRows);
            }
        }
        if (!needsCsi()) {
            out.putInt(linear.length);
            for (long windowOffset : linear) {
                out.putLong(windowOffset);
            }
        }
    }

    private static int endOfBin(long[] binAndRun, int from) {
        int to = from;
        while (to < binAndRun.length && binAndRun[to] >> 32 == binAndRun[from] >> 32) {
            to++;
        }
        return to;
    }

    /** How many levels above the windows is the smallest bin that holds a run; each level is 8 times as wide. */
    private int height(int run) {
        return (Integer.SIZE - Integer.numberOfLeadingZeros(firstWindow[run] ^ lastWindow[run]) + 2) / 3;
    }

    /**
     * For each window, the offset of the first row that reaches it or lies beyond it. Readers take the last entry, or
     * the start of the file, for any later window.
     */
    private long[] linearIndex(int from, int to) {

        int windows = 0;
        for (int run = from; run < to; run++) {
            windows = Math.max(windows, lastWindow[run] + 1);
        }
        long[] linear = new long[windows];
        int filled = 0;
        for (int run = from; run < to; run++) {
            while (filled <= lastWindow[run]) {
                linear[filled++] = offset[run];
            }
        }
        return linear;
    }
}
