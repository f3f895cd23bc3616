package org.evimeth.stored;

import java.io.ByteArrayOutputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.evimeth.call.evidence.Effect;
import org.evimeth.call.evidence.Spread;
import org.evimeth.call.regions.Bins;
import org.evimeth.call.regions.BlockRegions;
import org.evimeth.call.regions.BlockRegions.Candidate;
import org.evimeth.call.regions.BlockRegions.Part;
import org.evimeth.call.regions.Extent;
import org.evimeth.stats.fdr.ExcessEValues;

/** A block's regions in a shard: its search in the index, and its parts of given regions beside its sites. */
final class RegionCodec {
    private static final int EXTENT_BYTES = 5 * Integer.BYTES + 3 * Double.BYTES + 1;

    /** A candidate's rank, deviate, spread and effect. */
    private static final int BYTES_AFTER_SUMS = 2 * Float.BYTES + 3 * Double.BYTES + 2 * Integer.BYTES;

    private RegionCodec() {}

    /** Stores everything but the parts. */
    static void write(DataOutput out, BlockRegions block) throws IOException {
        out.writeDouble(block.weights);
        out.writeLong(block.testable);
        out.writeLong(block.testableDecoys);
        out.writeDouble(block.support);
        write(out, block.reads);
        write(out, block.decoys);
        write(out, block.sampled);
        write(out, block.bins.place());
        for (float[] values : List.of(
                block.bins.level(),
                block.bins.lower(),
                block.bins.effect(),
                block.bins.error(),
                block.bins.coverage())) {
            write(out, values);
        }
        out.writeInt(block.candidates.size());
        for (Candidate candidate : block.candidates) {
            write(out, candidate.extent());
            write(out, candidate.readsBefore());
            write(out, candidate.readsAfter());
            out.writeDouble(candidate.sums().logRatio());
            write(out, candidate.sums().excesses());
            out.writeFloat(candidate.rank());
            out.writeFloat(candidate.deviate());
            write(out, candidate.spread());
            write(out, candidate.effect());
        }
    }

    /** Reverses {@link #write(DataOutput, BlockRegions)} up to the candidates, which come next. */
    static BlockRegions read(ShardInput in) {
        BlockRegions block = new BlockRegions();
        block.weights = in.readDouble();
        block.testable = in.readLong();
        block.testableDecoys = in.readLong();
        block.support = in.readDouble();
        block.reads = in.readLongs();
        block.decoys = in.readFloats();
        block.sampled = in.readFloats();
        block.bins = new Bins(
                in.readLongs(), in.readFloats(), in.readFloats(), in.readFloats(), in.readFloats(), in.readFloats());
        return block;
    }

    static void skipCandidates(ShardInput in) {
        for (int left = in.readInt(); left > 0; left--) {
            in.skip(EXTENT_BYTES);
            in.skip((long) in.readInt() * Long.BYTES);
            in.skip((long) in.readInt() * Long.BYTES + Double.BYTES);
            in.skip((long) in.readInt() * Float.BYTES + BYTES_AFTER_SUMS);
        }
    }

    /** Those of a block of this fold. */
    static List<Candidate> readCandidates(ShardInput in, int fold) {
        List<Candidate> candidates = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            candidates.add(new Candidate(
                    extent(in),
                    in.readLongs(),
                    in.readLongs(),
                    new ExcessEValues.Sums(fold, in.readDouble(), in.readFloats()),
                    in.readFloat(),
                    in.readFloat(),
                    spread(in),
                    effect(in)));
        }
        return candidates;
    }

    /** No bytes if there is no part. */
    static byte[] encode(List<Part> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        for (Part part : parts) {
            out.writeInt(part.contig());
            out.writeInt(part.region());
            out.writeInt(part.sites());
            write(out, part.reads());
            out.writeDouble(part.deviate());
            out.writeDouble(part.logRatio());
            out.writeDouble(part.rank());
            write(out, part.spread());
            write(out, part.effect());
        }
        return bytes.toByteArray();
    }

    static List<Part> readParts(ShardInput in) {
        List<Part> parts = new ArrayList<>();
        while (in.remaining() > 0) {
            parts.add(new Part(
                    in.readInt(),
                    in.readInt(),
                    in.readInt(),
                    in.readLongs(),
                    in.readDouble(),
                    in.readDouble(),
                    in.readDouble(),
                    spread(in),
                    effect(in)));
        }
        return parts;
    }

    private static void write(DataOutput out, Extent extent) throws IOException {
        out.writeInt(extent.contig());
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

    private static void write(DataOutput out, Effect effect) throws IOException {
        out.writeDouble(effect.estimate());
        out.writeDouble(effect.error());
        out.writeInt(effect.df());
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

    private static Extent extent(ShardInput in) {
        return new Extent(
                in.readInt(),
                in.readInt(),
                in.readInt(),
                in.readInt(),
                in.readInt(),
                in.readDouble(),
                in.readDouble(),
                in.readBoolean(),
                in.readDouble());
    }

    private static Effect effect(ShardInput in) {
        return new Effect(in.readDouble(), in.readDouble(), in.readInt());
    }

    private static Spread spread(ShardInput in) {
        return new Spread(in.readDouble(), in.readInt());
    }
}
