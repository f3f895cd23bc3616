package org.evimeth.simulation;

import java.util.List;
import org.evimeth.io.UsageException;

/** Everything that decides a simulated study. {@link Simulation.Builder} describes each setting. */
record SimulationSettings(long seed, Genome genome, Design design, Reads reads, Variation variation, Effects effects) {
    private static final int MAX_SITES = 5_000_000;

    private static void within(String option, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            throw new UsageException(option + " must be between " + Text.plain(min) + " and " + Text.plain(max));
        }
    }

    record Genome(int contigs, int sites, double islandShare) {
        Genome {
            within("--contigs", contigs, 1, 1_000_000);
            within("--sites", sites, 1, MAX_SITES);
            within("--island-share", islandShare, 0, 1);
        }
    }

    record Design(StudyKind kind, List<Integer> groupSizes, boolean paired, int repeats) {
        Design {
            if (groupSizes.size() < 2) {
                throw new UsageException("--replicates needs at least two groups, as in 3,3");
            }
            groupSizes.forEach(size -> within("--replicates", size, 1, 10_000));
            if (paired && groupSizes.stream().distinct().count() > 1) {
                throw new UsageException("--paired needs groups of equal size");
            }
            if (kind == StudyKind.INTERACTION && groupSizes.size() != 2 && groupSizes.size() != 4) {
                throw new UsageException("--design interaction needs two --replicates, for control and treatment in"
                        + " each strain, or four, for those of strain A and then of B");
            }
            within("--repeats", repeats, 1, 100);
        }

        /** The size of each group; in an interaction, of those of strain A and then of B. */
        List<Integer> cellSizes() {
            return kind == StudyKind.INTERACTION && groupSizes.size() == 2
                    ? List.of(groupSizes.get(0), groupSizes.get(1), groupSizes.get(0), groupSizes.get(1))
                    : groupSizes;
        }
    }

    record Reads(double depth, double missing, int length, double correlation) {
        Reads {
            within("--depth", depth, 0.01, length > 0 ? 10_000 : 10_000_000);
            within("--missing", missing, 0, 0.99);
            within("--read-length", length, 0, 100_000);
            within("--read-correlation", correlation, 0, 1);
        }
    }

    record Variation(double regional, double site, double pair, double response, double batch, double age) {
        Variation {
            within("--regional-sd", regional, 0, 10);
            within("--site-sd", site, 0, 10);
            within("--pair-sd", pair, 0, 10);
            within("--response-sd", response, 0, 10);
            within("--batch-effect", batch, 0, 10);
            within("--age-effect", age, 0, 10);
        }
    }

    record Effects(
            List<Shape> shapes,
            double density,
            double mainDensity,
            double minDelta,
            double maxDelta,
            int minSites,
            int maxSites,
            boolean treatmentOnly) {
        Effects {
            if (shapes.isEmpty()) {
                throw new UsageException("--shapes needs at least one shape");
            }
            within("--effect-density", density, 0, 100);
            within("--main-effect-density", mainDensity, 0, 100);
            within("--min-delta", minDelta, Plan.SMALLEST_CHANGE, 1);
            within("--max-delta", maxDelta, minDelta, 1);
            within("--min-effect-sites", minSites, 1, MAX_SITES);
            within("--max-effect-sites", maxSites, minSites, MAX_SITES);
        }
    }
}
