package org.evimeth.simulation;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/**
 * The CpGs of one contig and their methylation in the control group. Dense, mostly unmethylated islands alternate with
 * sparse, mostly methylated stretches, so that the levels are bimodal.
 *
 * @param positions 0-based positions of the Cs, ascending
 * @param levels the control group's methylation
 * @param coverage how well each CpG is sequenced, with mean 1; the same in every sample
 */
record Landscape(String name, int[] positions, double[] levels, double[] coverage, List<Island> islands) {
    /** Leaves room for a promoter before the first CpG. */
    private static final int FIRST_POSITION = 5000;

    private static final int MEAN_ISLAND_SITES = 55;
    private static final int MEAN_STRETCH_SITES = 110;

    /** The 0-based, half-open bases of an island. */
    record Island(int start, int end) {}

    static Landscape draw(SimulationSettings settings, int contig) {
        RandomStream random = new RandomStream(settings.seed(), RandomStream.Purpose.LANDSCAPE, contig, 0);
        int sites = settings.genome().sites();
        double share = settings.genome().islandShare();
        double islandChance =
                share * MEAN_STRETCH_SITES / (share * MEAN_STRETCH_SITES + (1 - share) * MEAN_ISLAND_SITES);
        int[] positions = new int[sites];
        double[] levels = new double[sites];
        double[] coverage = new double[sites];
        List<Island> islands = new ArrayList<>();
        int position = FIRST_POSITION;
        double logit = 0;
        for (int from = 0; from < sites; ) {
            boolean island = random.chance(islandChance);
            int mean = island ? MEAN_ISLAND_SITES : MEAN_STRETCH_SITES;
            int to = Math.min(sites, from + random.between(mean / 3, 2 * mean - mean / 3));
            double spacing = island ? random.uniform(6, 14) : random.uniform(50, 220);
            double target = typicalLogit(random, island);
            double mappability = random.factor(0.2);
            position += random.chance(0.15) ? random.between(2000, 12_000) : 200;
            for (int i = from; i < to; i++) {
                position += 2 + (int) random.exponential(spacing);
                // Levels move to a new stretch's over a few CpGs, as they do at an island's shore.
                logit = i == 0 ? target : logit + 0.4 * (target - logit) + 0.2 * random.normal();
                positions[i] = position;
                levels[i] = level(logit + 0.4 * random.normal());
                coverage[i] = mappability * random.factor(0.15);
            }
            if (island) {
                islands.add(new Island(positions[from], position + 2));
            }
            from = to;
        }
        return new Landscape(name(contig), positions, levels, coverage, islands);
    }

    /** chr1, chr2, chr10, chr11 and so on: alphabetical and natural order differ from the third contig. */
    private static String name(int contig) {
        return "chr" + (contig < 2 ? contig + 1 : contig + 8);
    }

    private static double typicalLogit(RandomStream random, boolean island) {
        if (island) {
            return random.chance(0.85) ? random.uniform(-4.2, -2.5) : random.uniform(1, 2.5);
        }
        return random.chance(0.85) ? random.uniform(1.3, 2.9) : random.uniform(-1.2, 0.8);
    }

    static double level(double logit) {
        return 1 / (1 + FastMath.exp(-logit));
    }

    int sites() {
        return positions.length;
    }
}
