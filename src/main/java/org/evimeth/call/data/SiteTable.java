package org.evimeth.call.data;

import java.util.Arrays;

/** Consecutive tested sites of a contig or {@link Bundle}, by sample. A sample without reads at a site has depth 0. */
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

    /** A table whose samples are sums of these. A sum too great for an int stays at the greatest one. */
    public SiteTable summed(int[] sumOf, int sums) {
        SiteTable summed = new SiteTable(sums);
        summed.size = size;
        summed.packed = packed;
        summed.position = position;
        summed.strand = strand;
        Arrays.setAll(summed.methylated, sum -> new int[position.length]);
        Arrays.setAll(summed.depth, sum -> new int[position.length]);
        for (int sample = 0; sample < samples(); sample++) {
            int[] x = summed.methylated[sumOf[sample]];
            int[] m = summed.depth[sumOf[sample]];
            for (int i = 0; i < size; i++) {
                x[i] += methylated[sample][i];
                m[i] = (int) Math.min(Integer.MAX_VALUE, (long) m[i] + depth[sample][i]);
            }
        }
        return summed;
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
