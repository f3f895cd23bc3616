package org.evimeth.simulation;

/** Turns one sample's true levels into read counts. */
final class Sequencer {
    /** Reads are proposed at this multiple of the mean depth, and kept in proportion to the local coverage. */
    private static final double MAX_COVERAGE = 2.5;

    /** The chance that a CpG starts a new fragment; CpGs go missing a fragment at a time. */
    private static final double NEW_FRAGMENT = 0.3;

    record Counts(int[] methylated, int[] unmethylated) {}

    private Sequencer() {}

    static Counts sequence(
            SimulationSettings settings, int contig, Landscape landscape, double[] levels, Subject subject) {
        SimulationSettings.Reads reads = settings.reads();
        Counts counts = new Counts(new int[levels.length], new int[levels.length]);
        RandomStream random = new RandomStream(settings.seed(), RandomStream.Purpose.READS, contig, subject.index());
        double depth = reads.depth() * subject.librarySize();
        if (reads.length() > 0) {
            addSharedReads(counts, landscape, levels, depth, reads, random);
        } else {
            for (int i = 0; i < levels.length; i++) {
                double mean = depth * landscape.coverage()[i];
                counts.methylated[i] = random.poisson(mean * levels[i]);
                counts.unmethylated[i] = random.poisson(mean * (1 - levels[i]));
            }
        }
        dropFragments(
                counts,
                reads.missing(),
                new RandomStream(settings.seed(), RandomStream.Purpose.MISSING, contig, subject.index()));
        return counts;
    }

    /**
     * Each read has one uniform draw of its own, which a CpG on it uses with probability √correlation in place of a
     * fresh one. Every CpG keeps its level, and two CpGs of equal level on one read have the given correlation.
     */
    private static void addSharedReads(
            Counts counts,
            Landscape landscape,
            double[] levels,
            double depth,
            SimulationSettings.Reads reads,
            RandomStream random) {
        int[] positions = landscape.positions();
        double spacing = reads.length() / (depth * MAX_COVERAGE);
        double sharing = Math.sqrt(reads.correlation());
        double start = Double.NEGATIVE_INFINITY;
        for (int first = 0; first < positions.length; first++) {
            // The reads whose first CpG is this one.
            double earliest = Math.max(start, (double) positions[first] - reads.length());
            for (start = earliest + random.exponential(spacing);
                    start <= positions[first];
                    start += random.exponential(spacing)) {
                if (random.chance(landscape.coverage()[first] / MAX_COVERAGE)) {
                    double molecule = random.uniform();
                    for (int i = first; i < positions.length && positions[i] < start + reads.length(); i++) {
                        double draw = random.chance(sharing) ? molecule : random.uniform();
                        (draw < levels[i] ? counts.methylated : counts.unmethylated)[i]++;
                    }
                }
            }
            start = positions[first];
        }
    }

    private static void dropFragments(Counts counts, double share, RandomStream random) {
        boolean missing = false;
        for (int i = 0; share > 0 && i < counts.methylated.length; i++) {
            if (i == 0 || random.chance(NEW_FRAGMENT)) {
                missing = random.chance(share);
            }
            if (missing) {
                counts.methylated[i] = 0;
                counts.unmethylated[i] = 0;
            }
        }
    }
}
