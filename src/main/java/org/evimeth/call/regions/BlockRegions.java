package org.evimeth.call.regions;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.evimeth.call.evidence.Spread;
import org.evimeth.stats.fdr.Hinges;

/** What the scan of one block leaves for the genome-wide decision on regions. */
public final class BlockRegions {
    /** The sum of the weights of the block's windows. */
    double weights;

    long testable;
    long testableDecoys;

    /** The sum of the sites' deviates, and of the tested groups' reads. */
    double support;

    long[] reads = {};
    final List<Candidate> candidates = new ArrayList<>();
    final List<Part> parts = new ArrayList<>();

    /** The log likelihood ratio of every region of every decoy. */
    float[] decoys = {};

    /** In an omnibus test, the deviates of a sample of all windows. */
    float[] sampled = {};

    /**
     * A region that the scan found. Sites and reads count from the start of the block.
     *
     * @param deviate that of its best window
     */
    record Candidate(
            Extent extent, long[] readsBefore, long[] readsAfter, Hinges.Sums sums, float deviate, Spread spread) {}

    /**
     * The test of a given region, or of the part of a long one that lies in the block.
     *
     * @param region the index into the given regions
     * @param deviate signed, and normal under the null
     */
    record Part(int region, int sites, long[] reads, double deviate, double logRatio, Spread spread) {}

    /** Stores everything. */
    public void write(DataOutput out) throws IOException {
        out.writeDouble(weights);
        out.writeLong(testable);
        out.writeLong(testableDecoys);
        out.writeDouble(support);
        write(out, reads);
        write(out, decoys);
        write(out, sampled);
        out.writeInt(candidates.size());
        for (Candidate candidate : candidates) {
            write(out, candidate.extent);
            write(out, candidate.readsBefore);
            write(out, candidate.readsAfter);
            out.writeDouble(candidate.sums.logRatio());
            write(out, candidate.sums.ladder());
            out.writeFloat(candidate.deviate);
            write(out, candidate.spread);
        }
        out.writeInt(parts.size());
        for (Part part : parts) {
            out.writeInt(part.region);
            out.writeInt(part.sites);
            write(out, part.reads);
            out.writeDouble(part.deviate);
            out.writeDouble(part.logRatio);
            write(out, part.spread);
        }
    }

    /** Reverses {@link #write(DataOutput)}, for a block of this fold. */
    public static BlockRegions read(DataInput in, int fold) throws IOException {
        BlockRegions block = new BlockRegions();
        block.weights = in.readDouble();
        block.testable = in.readLong();
        block.testableDecoys = in.readLong();
        block.support = in.readDouble();
        block.reads = longs(in);
        block.decoys = floats(in);
        block.sampled = floats(in);
        for (int left = in.readInt(); left > 0; left--) {
            block.candidates.add(new Candidate(
                    extent(in),
                    longs(in),
                    longs(in),
                    new Hinges.Sums(fold, in.readDouble(), floats(in)),
                    in.readFloat(),
                    spread(in)));
        }
        for (int left = in.readInt(); left > 0; left--) {
            block.parts.add(
                    new Part(in.readInt(), in.readInt(), longs(in), in.readDouble(), in.readDouble(), spread(in)));
        }
        return block;
    }

    private static void write(DataOutput out, Extent extent) throws IOException {
        out.writeInt(extent.start());
        out.writeInt(extent.end());
        out.writeInt(extent.first());
        out.writeInt(extent.after());
        out.writeDouble(extent.supportBefore());
        out.writeDouble(extent.supportAfter());
        out.writeBoolean(extent.up());
        out.writeDouble(extent.score());
    }

    private static void write(DataOutput out, Spread spread) throws IOException {
        out.writeDouble(spread.variance());
        out.writeInt(spread.df());
    }

    private static void write(DataOutput out, long[] values) throws IOException {
        out.writeInt(values.length);
        for (long value : values) {
            out.writeLong(value);
        }
    }

    private static void write(DataOutput out, float[] values) throws IOException {
        out.writeInt(values.length);
        for (float value : values) {
            out.writeFloat(value);
        }
    }

    private static Extent extent(DataInput in) throws IOException {
        return new Extent(
                in.readInt(),
                in.readInt(),
                in.readInt(),
                in.readInt(),
                in.readDouble(),
                in.readDouble(),
                in.readBoolean(),
                in.readDouble());
    }

    private static Spread spread(DataInput in) throws IOException {
        return new Spread(in.readDouble(), in.readInt());
    }

    private static long[] longs(DataInput in) throws IOException {
        long[] values = new long[in.readInt()];
        for (int i = 0; i < values.length; i++) {
            values[i] = in.readLong();
        }
        return values;
    }

    private static float[] floats(DataInput in) throws IOException {
        float[] values = new float[in.readInt()];
        for (int i = 0; i < values.length; i++) {
            values[i] = in.readFloat();
        }
        return values;
    }
}
