package org.evimeth.call.data;

import java.util.List;
import java.util.Locale;
import org.evimeth.genome.Interval;

/**
 * Which reads count, and which sites are tested.
 *
 * @param minDepth a sample with fewer reads at a site is missing there
 * @param maxDepth so is one with more
 * @param minSamples a site is tested if each compared group has this many samples there
 * @param intervals if there are any, only sites inside them are tested
 * @param exclusions sites inside these are not tested
 * @param controls neither are the sites at SNPs and on spike-ins
 * @param blind whether a site must have {@code minSamples} in each group however the labels are dealt, as an exact test
 *     needs: else the labels would choose the sites
 */
public record Filters(
        int minDepth,
        int maxDepth,
        int minSamples,
        List<Interval> intervals,
        List<Interval> exclusions,
        Controls controls,
        boolean blind) {
    /** Filters without SNPs or spike-ins. */
    public Filters(int minDepth, int maxDepth, int minSamples, List<Interval> intervals, List<Interval> exclusions) {
        this(minDepth, maxDepth, minSamples, intervals, exclusions, Controls.NONE, false);
    }

    /** These filters with other exclusions and controls. */
    public Filters with(List<Interval> excluded, Controls found) {
        return new Filters(minDepth, maxDepth, minSamples, intervals, excluded, found, blind);
    }

    /** The same filters, blind to the labels or not. */
    public Filters withBlind(boolean toLabels) {
        return new Filters(minDepth, maxDepth, minSamples, intervals, exclusions, controls, toLabels);
    }

    /** What a filter drops, in the order in which they apply. A count is one sample at one site. */
    public enum Drop {
        SITES_OUTSIDE_INTERVALS,
        SITES_EXCLUDED,
        SITES_ON_SPIKE_INS,
        SITES_AT_SNPS,
        COUNTS_BELOW_MIN_DEPTH,
        COUNTS_ABOVE_MAX_DEPTH,
        SITES_BELOW_MIN_SAMPLES,
        SITES_TOO_SPARSE_FOR_EXACT;

        /** Its name in shards and in the summary, which never changes. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** Its place in an array of tallies in memory. */
        @SuppressWarnings("EnumOrdinal")
        public int slot() {
            return ordinal();
        }
    }
}
