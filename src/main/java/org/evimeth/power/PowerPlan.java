package org.evimeth.power;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.evimeth.io.UsageException;
import org.evimeth.study.PilotDesign;

/**
 * The studies to try.
 *
 * @param replicates the samples of each group, ascending
 * @param depths ascending; none for the pilot's own
 * @param deltas the planted differences, ascending
 * @param changedShare the share of the sites that the planted regions hold
 * @param pairCorrelation the share of the variance that partners have in common, if the user gave it
 * @param runs the studies of each kind, if the user gave their number
 */
public record PowerPlan(
        List<Integer> replicates,
        List<Double> depths,
        List<Double> deltas,
        int regionSites,
        double changedShare,
        boolean paired,
        OptionalDouble pairCorrelation,
        OptionalInt runs,
        long seed,
        Costs costs) {
    /** Stands for {@code pairCorrelation} where neither the user nor the pilot gives one. */
    public static final double GUESSED_CORRELATION = 0.5;

    /** With this many planted regions, the allowances of the FDR weigh about as little as in a genome. */
    private static final int REGIONS_OF_A_STUDY = 100;
    /** The sites that the runs of one kind should hold together. */
    private static final double SITES_OF_ALL_RUNS = 1_200_000;

    private static final int LEAST_RUNS = 10;
    private static final int MOST_RUNS = 40;
    private static final int MOST_KINDS = 1000;

    /** What one sample costs, and what each read of its mean depth adds. Both are 0 if they are not known. */
    public record Costs(double sample, double depth) {
        /** Checks the ranges. */
        public Costs {
            require(sample >= 0 && sample <= 1e9, "--sample-cost must be from 0 to 1e9");
            require(depth >= 0 && depth <= 1e9, "--depth-cost must be from 0 to 1e9");
        }

        /** Whether the user gave any. */
        public boolean areKnown() {
            return sample + depth > 0;
        }

        /** That of both groups; NaN if it is not known. */
        public double of(int replicates, double reads) {
            return areKnown() ? 2 * replicates * (sample + depth * reads) : Double.NaN;
        }
    }

    /** Checks the ranges, and sorts the lists. */
    public PowerPlan {
        replicates = replicates.stream().distinct().sorted().toList();
        depths = depths.stream().distinct().sorted().toList();
        deltas = deltas.stream().distinct().sorted().toList();
        require(
                !replicates.isEmpty() && replicates.stream().allMatch(size -> size >= 1 && size <= 1000),
                "--replicates must be from 1 to 1000");
        require(
                depths.stream().allMatch(depth -> depth >= 1.1 && depth <= 1e5),
                "--depth must be from 1.1 to 100000, as it is the mean of the sites that have reads");
        require(
                !deltas.isEmpty() && deltas.stream().allMatch(delta -> delta >= 0.001 && delta <= 0.9),
                "--delta must be a fraction from 0.001 to 0.9, as in 0.2 for 20 percentage points");
        require(
                (long) replicates.size() * Math.max(1, depths.size()) * deltas.size() <= MOST_KINDS,
                "--replicates, --depth and --delta make over " + MOST_KINDS + " combinations");
        require(regionSites >= 1 && regionSites <= 1000, "--region-sites must be from 1 to 1000");
        require(changedShare >= 1e-6 && changedShare <= 0.25, "--changed-share must be from 0.000001 to 0.25");
        require(
                pairCorrelation.stream().allMatch(share -> share >= 0 && share <= 1),
                "--pair-correlation must be from 0 to 1");
        require(paired || pairCorrelation.isEmpty(), "--pair-correlation needs --paired");
        require(runs.stream().allMatch(count -> count >= 2 && count <= 10_000), "--runs must be from 2 to 10000");
    }

    /** Whether the planned samples are paired, and what shows how partners differ. Two blocks may be the sexes. */
    public Forecast.Pairing pairing(PilotDesign pilot) {
        if (pilot.pairs() >= (paired ? 2 : 3)) {
            return Forecast.Pairing.LEARNT;
        }
        return paired ? Forecast.Pairing.ASSUMED : Forecast.Pairing.NONE;
    }

    /** How many times a study repeats a subsample of the genome, so as to hold enough planted regions. */
    public int copies(int subsample, long genome) {
        double wanted = REGIONS_OF_A_STUDY * regionSites / changedShare;
        return (int) Math.max(1, Math.round(Math.min(wanted, (double) Math.min(genome, 1L << 30)) / subsample));
    }

    /** The number of runs, for studies of this many sites. */
    public int runs(long sites) {
        return runs.orElse((int)
                Math.max(LEAST_RUNS, Math.min(MOST_RUNS, Math.round(SITES_OF_ALL_RUNS / (double) sites))));
    }

    private static void require(boolean holds, String problem) {
        if (!holds) {
            throw new UsageException(problem);
        }
    }
}
