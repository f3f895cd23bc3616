package org.evimeth.call.data;

import java.util.Arrays;

/** Consecutive tested sites of one contig or {@link Bundle}, by sample. A sample without reads at a site has depth 0. */
public final class SiteTable {
    int size;
    boolean packed;
    int[] position = new int[0];
    byte[] strand = new byte[0];
    final int[][] methylated;
    final int[][] depth;

    /** An empty table. */
    public SiteTable(int samples) {
        methylated = new int[samples][0];
        depth = new int[samples][0];
    }

    /** The number of sites. The arrays may be longer. */
    public int size() {
        return size;
    }

    /** The number of samples. */
    public int samples() {
        return depth.length;
    }

    /** The 0-based positions, ascending. */
    public int[] position() {
        return position;
    }

    /** Whether the positions are those of a packed {@link Bundle}. */
    public boolean isPacked() {
        return packed;
    }

    /** The {@link org.evimeth.genome.Strand} codes. */
    public byte[] strand() {
        return strand;
    }

    /** One sample's methylated reads. */
    public int[] methylated(int sample) {
        return methylated[sample];
    }

    /** One sample's reads. */
    public int[] depth(int sample) {
        return depth[sample];
    }

    /** The index of the first site at or after a position. */
    public int indexOf(int from) {
        int found = Arrays.binarySearch(position, 0, size, from);
        return found < 0 ? -found - 1 : found;
    }

    /** A copy of some of the sites. */
    public SiteTable slice(int from, int to) {
        SiteTable slice = new SiteTable(samples());
        slice.reserve(to - from);
        copy(from, slice, 0, to - from);
        slice.size = to - from;
        slice.packed = packed;
        return slice;
    }

    /** Drops all but the last sites. */
    void keepLast(int count) {
        if (size > count) {
            copy(size - count, this, 0, count);
            size = count;
        }
    }

    void copy(int from, SiteTable target, int to, int count) {
        System.arraycopy(position, from, target.position, to, count);
        System.arraycopy(strand, from, target.strand, to, count);
        for (int sample = 0; sample < depth.length; sample++) {
            System.arraycopy(methylated[sample], from, target.methylated[sample], to, count);
            System.arraycopy(depth[sample], from, target.depth[sample], to, count);
        }
    }

    void reserve(int capacity) {
        if (capacity > position.length) {
            int length = Math.max(capacity, position.length + position.length / 4);
            position = Arrays.copyOf(position, length);
            strand = Arrays.copyOf(strand, length);
            for (int sample = 0; sample < depth.length; sample++) {
                methylated[sample] = Arrays.copyOf(methylated[sample], length);
                depth[sample] = Arrays.copyOf(depth[sample], length);
            }
        }
    }
}
