package org.evimeth.call.regions;

import java.util.ArrayList;
import java.util.List;
import org.evimeth.call.evidence.Effect;
import org.evimeth.call.evidence.Spread;
import org.evimeth.stats.fdr.ExcessEValues;

/** What the scan of one block leaves for the genome-wide decision on regions. */
public final class BlockRegions {
    /** The sum of the weights of the block's windows. */
    public double weights;

    public long testable;
    public long testableDecoys;

    /** The sum of the sites' deviates, and of the tested groups' reads. */
    public double support;

    public long[] reads = {};
    public final List<Candidate> candidates = new ArrayList<>();
    public final List<Part> parts = new ArrayList<>();

    /** The rank of every region of every decoy. */
    public float[] decoys = {};

    /** In an omnibus test, the deviates of a sample of all windows. */
    public float[] sampled = {};

    public Bins bins = Bins.NONE;

    /**
     * A region that the scan found. Sites and reads count from the start of the block.
     *
     * @param rank its score against the regions of the decoys
     * @param deviate that of its best window
     */
    public record Candidate(
            Extent extent,
            long[] readsBefore,
            long[] readsAfter,
            ExcessEValues.Sums sums,
            float rank,
            float deviate,
            Spread spread,
            Effect effect) {}

    /**
     * The test of a given region, or of the part of a long one that lies in the block.
     *
     * @param region its number among the given regions, or that of a tile on its contig
     * @param deviate signed, and normal under the null
     * @param rank its score against the decoys
     */
    public record Part(
            int contig,
            int region,
            int sites,
            long[] reads,
            double deviate,
            double logRatio,
            double rank,
            Spread spread,
            Effect effect) {
        static Part empty(int contig, int region) {
            return new Part(contig, region, 0, new long[0], 0, 0, 0, Spread.NONE, Effect.NONE);
        }
    }
}
