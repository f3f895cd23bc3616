package org.evimeth.output.quality;

import java.util.ArrayList;
import java.util.List;
import org.evimeth.call.data.SiteTable;
import org.evimeth.stats.samples.Moments;
import org.evimeth.stats.samples.Tile;

/** Samples' methylation averaged over a few neighbouring sites, which removes much of the counting noise. */
public final class Tiles {
    /** The sites in a tile. */
    public static final int SITES = 10;

    /** Tiles in one stretch may share a region or a sample's local quirk; different stretches count as independent. */
    private static final int SITES_IN_STRETCH = 40;

    private Tiles() {}

    /** Cuts up each tract. */
    public static List<Tile> of(List<SiteTable> tracts) {
        List<Tile> tiles = new ArrayList<>();
        int stretch = 0;
        for (SiteTable tract : tracts) {
            for (int from = 0; from < tract.size(); from += SITES) {
                stretch += from % SITES_IN_STRETCH == 0 ? 1 : 0;
                tiles.add(tile(tract, from, Math.min(tract.size(), from + SITES), stretch));
            }
        }
        return tiles;
    }

    static Tile tile(SiteTable tract, int from, int to, int stretch) {
        int samples = tract.samples();
        double[] pooled = new double[to - from];
        double[] pooledDepth = new double[to - from];
        for (int sample = 0; sample < samples; sample++) {
            int[] methylated = tract.methylated(sample);
            int[] depth = tract.depth(sample);
            for (int i = from; i < to; i++) {
                pooled[i - from] += methylated[i];
                pooledDepth[i - from] += depth[i];
            }
        }
        double mean = Moments.of(pooled).sum() / Moments.of(pooledDepth).sum();
        Tile tile = new Tile(stretch, mean, new double[samples], new double[samples]);
        for (int sample = 0; sample < samples; sample++) {
            int[] methylated = tract.methylated(sample);
            int[] depth = tract.depth(sample);
            double excess = 0;
            double variance = 0;
            double reads = 0;
            for (int i = from; i < to; i++) {
                double p = pooled[i - from] / pooledDepth[i - from];
                excess += methylated[i] - depth[i] * p;
                variance += depth[i] * p * (1 - p);
                reads += depth[i];
            }
            tile.level()[sample] = excess / reads;
            tile.noise()[sample] = variance / (reads * reads);
        }
        return tile;
    }
}
