package org.evimeth.call.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.evimeth.genome.Strand;
import org.evimeth.study.ResolvedDesign;
import org.jspecify.annotations.Nullable;

/** Consecutive tested sites of a contig or {@link Bundle}, by sample. A sample without reads at a site has depth 0. */
public final class SiteTable {
    int size;
    /** If the positions are packed, the one from which each of the study's contigs counts. */
    int @Nullable [] origins;

    int firstContig;
    int[] position = new int[0];
    byte[] strand = new byte[0];
    final int[][] methylated;
    final int[][] depth;

    /** An empty table. */
    public SiteTable(int samples) {
        methylated = new int[samples][0];
        depth = new int[samples][0];
    }

    /** A table of one contig from counts by sample, which it keeps. */
    public static SiteTable of(int[] position, int[][] methylated, int[][] depth) {
        SiteTable table = new SiteTable(depth.length);
        table.size = position.length;
        table.position = position;
        table.strand = new byte[position.length];
        Arrays.fill(table.strand, Strand.NONE);
        System.arraycopy(methylated, 0, table.methylated, 0, depth.length);
        System.arraycopy(depth, 0, table.depth, 0, depth.length);
        return table;
    }

    /** The number of sites. The arrays may be longer. */
    public int size() {
        return size;
    }

    /** The number of samples. */
    public int samples() {
        return depth.length;
    }

    /** The 0-based positions, ascending. With several contigs they are shifted, each far beyond the one before. */
    public int[] position() {
        return position;
    }

    /** A site's position without that shift. */
    public int positionOnContig(int site) {
        return origins == null ? position[site] : origins[contig(site)] + Bundle.positionOf(position[site]);
    }

    /** A site's contig, as an index into the study's. */
    public int contig(int site) {
        return firstContig + (origins == null ? 0 : Bundle.contigOf(position[site]));
    }

    /** Where each contig's sites begin. The table must have a site. */
    public ContigSpans contigs() {
        int[] starts = IntStream.range(0, origins == null ? 1 : size)
                .filter(site -> site == 0 || contig(site) != contig(site - 1))
                .toArray();
        int[] bounds = Arrays.copyOf(starts, starts.length + 1);
        bounds[starts.length] = size;
        return new ContigSpans(Arrays.stream(starts).map(this::contig).toArray(), bounds);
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

    /** One sample's reads at all the sites. */
    public long reads(int sample) {
        int[] own = depth[sample];
        long sum = 0;
        for (int i = 0; i < size; i++) {
            sum += own[i];
        }
        return sum;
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
        slice.origins = origins;
        slice.firstContig = firstContig;
        return slice;
    }

    /** A copy of the sites with these indexes, which ascend. */
    public SiteTable select(int[] sites) {
        SiteTable chosen = slice(0, 0);
        chosen.reserve(sites.length);
        for (int site : sites) {
            copy(site, chosen, chosen.size++, 1);
        }
        return chosen;
    }

    /** This table of samples as one of units. A sum too great for an int stays at the greatest one. */
    public SiteTable byUnit(ResolvedDesign design) {
        if (design.subject().isEmpty()) {
            return this;
        }
        SiteTable summed = new SiteTable(design.units());
        summed.size = size;
        summed.origins = origins;
        summed.firstContig = firstContig;
        summed.position = position;
        summed.strand = strand;
        Arrays.setAll(summed.methylated, sum -> new int[position.length]);
        Arrays.setAll(summed.depth, sum -> new int[position.length]);
        for (int sample = 0; sample < samples(); sample++) {
            int[] x = summed.methylated[design.unitOf(sample)];
            int[] m = summed.depth[design.unitOf(sample)];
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
