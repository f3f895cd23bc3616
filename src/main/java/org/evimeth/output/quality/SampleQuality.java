package org.evimeth.output.quality;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.data.Study;
import org.evimeth.call.data.Subsample;
import org.evimeth.stats.samples.Components;
import org.evimeth.stats.samples.Correlations;
import org.evimeth.stats.samples.Misplacement;
import org.evimeth.stats.samples.Tile;

/**
 * How the samples look and compare, on a subsample of the tested sites. Samples are numbered as in the design.
 *
 * @param tracts the subsample
 * @param sites its size
 * @param misplaced the samples that sit with another group, and that group; none where groups need not be uniform
 */
public record SampleQuality(
        List<SiteTable> tracts,
        int sites,
        List<Tile> tiles,
        Correlations correlations,
        Components components,
        SortedMap<Integer, Integer> misplaced) {
    private static final int LEAST_SITES = 30_000;
    private static final int MOST_SITES = 200_000;

    /** Bounds the memory, which goes with sites times samples. */
    private static final int MOST_COUNTS = 3 << 20;

    /** Compares the samples of these groups, which are shown in this order. */
    public static SampleQuality of(Study study, List<List<Integer>> groups) {
        int samples = study.stores().size();
        long wanted = Math.max(LEAST_SITES, Math.min(MOST_SITES, study.mostSites() / 100));
        List<SiteTable> tracts = Subsample.of(study, (int) Math.min(wanted, MOST_COUNTS / samples));
        int sites = 0;
        for (SiteTable tract : tracts) {
            sites += tract.size();
        }
        List<Tile> tiles = Tiles.of(tracts);
        return new SampleQuality(
                tracts,
                sites,
                tiles,
                Correlations.of(tiles, groups.stream().flatMap(List::stream).toList()),
                Components.of(tiles, samples),
                study.design().contrast().hasUniformGroups()
                                && study.design().subject().isEmpty()
                        ? Misplacement.find(tiles, study.design().covariateColumns(), groups)
                        : new TreeMap<>());
    }

    /** The sites by depth, from 1 in steps of {@code step}; the last bin also holds all greater depths. */
    public int[] depths(int sample, int step, int bins) {
        int[] counts = new int[bins];
        for (SiteTable tract : tracts) {
            int[] depth = tract.depth(sample);
            for (int i = tract.size() - 1; i >= 0; i--) {
                if (depth[i] > 0) {
                    counts[Math.min(bins - 1, (depth[i] - 1) / step)]++;
                }
            }
        }
        return counts;
    }

    /** The sites by methylation level, in equal bins from 0 to 1. */
    public int[] levels(int sample, int bins) {
        int[] counts = new int[bins];
        for (SiteTable tract : tracts) {
            int[] methylated = tract.methylated(sample);
            int[] depth = tract.depth(sample);
            for (int i = tract.size() - 1; i >= 0; i--) {
                if (depth[i] > 0) {
                    counts[Math.min(bins - 1, (int) ((long) bins * methylated[i] / depth[i]))]++;
                }
            }
        }
        return counts;
    }
}
