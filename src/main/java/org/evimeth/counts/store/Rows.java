package org.evimeth.counts.store;

import java.util.Arrays;

/** A reusable batch of one contig's sites, as parallel arrays. Only the first {@link #size} elements mean anything. */
public final class Rows {
    /** The most reads at one site of one sample. */
    public static final int MAX_DEPTH = 100_000_000;

    /** The highest 0-based position. */
    public static final int MAX_POSITION = Integer.MAX_VALUE - 16;

    /** The number of rows. */
    public int size;

    /** The 0-based position of the cytosine. */
    public int[] position = new int[0];

    /** The methylated reads. */
    public int[] methylated = new int[0];

    /** All reads. */
    public int[] depth = new int[0];

    /** One of the {@link org.evimeth.genome.Strand} codes. */
    public byte[] strand = new byte[0];

    /** The bytes last read for these rows, kept here so that a store needs no buffer of its own. */
    final StoreWindow encoded = new StoreWindow();

    /** Makes the arrays at least this long, keeping their content. */
    public void reserve(int capacity) {
        if (capacity > position.length) {
            int length = Math.max(capacity, position.length + position.length / 2 + 16);
            position = Arrays.copyOf(position, length);
            methylated = Arrays.copyOf(methylated, length);
            depth = Arrays.copyOf(depth, length);
            strand = Arrays.copyOf(strand, length);
        }
    }

    /** Appends a row. */
    public void add(int rowPosition, int rowMethylated, int rowDepth, byte rowStrand) {
        if (size == position.length) {
            reserve(size + 1);
        }
        position[size] = rowPosition;
        methylated[size] = rowMethylated;
        depth[size] = rowDepth;
        strand[size++] = rowStrand;
    }

    /** Appends a range of another batch, or of this one if the range lies at or after {@link #size}. */
    public void append(Rows source, int from, int count) {
        reserve(size + count);
        System.arraycopy(source.position, from, position, size, count);
        System.arraycopy(source.methylated, from, methylated, size, count);
        System.arraycopy(source.depth, from, depth, size, count);
        System.arraycopy(source.strand, from, strand, size, count);
        size += count;
    }
}
