package org.evimeth.stats.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.evimeth.stats.Normal;
import org.evimeth.stats.Vectors;

/**
 * Finds samples that sit with another group.
 *
 * <p>The most variable tiles, chosen without looking at the labels, each vote on whether a sample is nearer to another
 * group than to the rest of its own. A vote is the difference of two unbiased squared distances, (y − ȳ)² − s²/n, over
 * the tile's variance. It has mean 0 if the groups do not differ, whatever their sizes and depths. Votes are summed
 * within stretches, and z is their total over the root of their sum of squares.
 *
 * <p>A sample is reported if z passes a Bonferroni bound, if it still leans that way with the covariates regressed out,
 * and if the other samples of the two groups fall clearly apart. The last keeps a trait that varies among individuals,
 * and so repeats along the whole genome, from passing for a swap.
 *
 * <p>z cannot exceed the root of the number of stretches that differ. So where both groups are large and clearly apart,
 * a sample is also reported if it is nearer to the other group and far outside its own.
 */
public final class Misplacement {
    private static final double FALSE_ALARMS = 0.01;
    private static final double LEAST_ADJUSTED_Z = 1.5;

    /** The least distance between the groups' other samples, in their standard deviations. */
    private static final double LEAST_SEPARATION = 4;

    /** Groups of this many show how far their own members stray. */
    private static final int LEAST_CROWD = 8;

    /** An outlier lies this many SD from a large group, and more from a small one, whose SD is uncertain. */
    private static final double LEAST_OUTLIER = 4;

    /** A tile votes if its variance is this many times the median, or among the top twentieth. */
    private static final double VARIABLE = 4;

    /** Against a single sample no variance can be estimated, so extra counting noise is charged at 3 SD. */
    private static final double NOISE_CHARGE = 9;

    private final List<List<Integer>> groups;
    private final List<Voter> raw;
    private final List<Voter> adjusted;

    /** A tile with its variance, and each group's levels and counting noise. */
    private record Voter(Tile tile, double variance, Moments[] levels, Moments[] noise) {}

    /** A sample's mean vote for another group, and its z. */
    private record Leaning(double mean, double z) {}

    /** A sample's mean vote for another group, without the covariates, and whether its votes rule out chance. */
    private record Ballot(int sample, int other, double mean, boolean significant) {}

    private Misplacement(List<Tile> tiles, List<double[]> covariates, List<List<Integer>> groups) {
        this.groups = groups;
        List<Tile> levelled =
                withoutOverallLevels(tiles, groups.stream().mapToInt(List::size).sum());
        raw = voters(levelled);
        adjusted = covariates.isEmpty() ? raw : voters(withoutCovariates(levelled, covariates));
    }

    /**
     * The misplaced samples, each with the group that it most resembles.
     *
     * @param covariates independent columns to adjust for, an intercept among them; or none
     * @param groups each group's samples
     */
    public static SortedMap<Integer, Integer> find(
            List<Tile> tiles, List<double[]> covariates, List<List<Integer>> groups) {
        SortedMap<Integer, Integer> found = new TreeMap<>();
        int samples = groups.stream().mapToInt(List::size).sum();
        if (samples == groups.size() || tiles.isEmpty()) {
            return found;
        }
        Misplacement check = new Misplacement(tiles, covariates, groups);
        double logChance = Math.log(FALSE_ALARMS / samples / (groups.size() - 1));
        double[] strongest = new double[samples];
        for (int a = 0; a < groups.size(); a++) {
            for (int b = 0; b < a; b++) {
                for (Ballot ballot : check.compare(a, b, logChance)) {
                    if (ballot.mean > strongest[ballot.sample]) {
                        strongest[ballot.sample] = ballot.mean;
                        found.put(ballot.sample, ballot.other);
                    }
                }
            }
        }
        return found;
    }

    /** The samples of two groups that belong with the other one. */
    private List<Ballot> compare(int a, int b, double logChance) {
        List<Ballot> ballots = new ArrayList<>();
        for (int own : new int[] {a, b}) {
            int other = a + b - own;
            for (int sample : groups.get(own)) {
                double z = leaning(raw, sample, own, other).z;
                Leaning leaning = leaning(adjusted, sample, own, other);
                boolean significant = z > 0 && Normal.logTail(z) < logChance && leaning.z > LEAST_ADJUSTED_Z;
                ballots.add(new Ballot(sample, other, leaning.mean, significant));
            }
        }
        List<Ballot> found = new ArrayList<>();
        Moments[] rest = {Moments.NONE, Moments.NONE};
        Moments[] loyal = {Moments.NONE, Moments.NONE};
        for (Ballot ballot : ballots) {
            int side = ballot.other == b ? 0 : 1;
            rest[side] = rest[side].with(ballot.significant ? Double.NaN : ballot.mean);
            loyal[side] = loyal[side].with(ballot.mean > 0 ? Double.NaN : ballot.mean);
        }
        boolean restApart = areApart(rest[0], rest[1], ballots.size());
        boolean crowdsApart = Math.min(loyal[0].count(), loyal[1].count()) >= LEAST_CROWD
                && areApart(loyal[0], loyal[1], ballots.size());
        for (Ballot ballot : ballots) {
            Moments own = loyal[ballot.other == b ? 0 : 1];
            double reach = LEAST_OUTLIER * (1 + 4.0 / own.count()) * Math.sqrt(own.variance());
            boolean outlying = ballot.mean > Math.max(0, own.mean() + reach);
            if ((restApart && ballot.significant) || (crowdsApart && outlying)) {
                found.add(ballot);
            }
        }
        return found;
    }

    /**
     * Whether two thirds of the samples or more form two clear groups. Each side's votes are for the other, so groups
     * that are apart have negative means. Samples that are too few to tell pass.
     */
    private static boolean areApart(Moments first, Moments second, int samples) {
        int rest = first.count() + second.count();
        if (first.count() == 0 || second.count() == 0 || rest < 4) {
            return true;
        }
        double deviation = Math.sqrt((first.scatter() + second.scatter()) / (rest - 2));
        return 3 * rest >= 2 * samples && -(first.mean() + second.mean()) > LEAST_SEPARATION * deviation;
    }

    private static Leaning leaning(List<Voter> voters, int sample, int own, int other) {
        double total = 0;
        double squares = 0;
        double open = 0;
        int stretch = -1;
        int votes = 0;
        for (Voter voter : voters) {
            double vote = vote(voter, sample, own, other);
            if (!Double.isNaN(vote)) {
                if (voter.tile.stretch() != stretch) {
                    stretch = voter.tile.stretch();
                    squares += open * open;
                    open = 0;
                }
                open += vote;
                total += vote;
                votes++;
            }
        }
        return new Leaning(total / votes, total / Math.sqrt(squares + open * open));
    }

    /** Positive if the sample is nearer to the other group; NaN if it, or either group, has no reads. */
    private static double vote(Voter voter, int sample, int own, int other) {
        double level = voter.tile.level()[sample];
        Moments mates = voter.levels[own].without(level);
        Moments others = voter.levels[other];
        if (Double.isNaN(level) || mates.count() < 1 || others.count() < 1) {
            return Double.NaN;
        }
        double toMates = level - mates.mean();
        double toOthers = level - others.mean();
        double margin = toMates * toMates - toOthers * toOthers;
        if (mates.count() > 1 && others.count() > 1) {
            margin += others.variance() / others.count() - mates.variance() / mates.count();
        } else {
            // The mean squared distances to the samples themselves are equal under the null if their noise is.
            double extraNoise =
                    voter.noise[own].without(voter.tile.noise()[sample]).mean() - voter.noise[other].mean();
            margin += mates.scatter() / mates.count() - others.scatter() / others.count();
            margin -= NOISE_CHARGE * Math.max(0, extraNoise);
        }
        return margin / voter.variance;
    }

    private List<Voter> voters(List<Tile> tiles) {
        double[] variances = new double[tiles.size()];
        for (int i = 0; i < variances.length; i++) {
            variances[i] = Moments.of(tiles.get(i).level()).variance();
        }
        double[] sorted = variances.clone();
        Arrays.sort(sorted);
        double least = Math.min(VARIABLE * sorted[sorted.length / 2], sorted[sorted.length * 19 / 20]);
        List<Voter> voters = new ArrayList<>();
        for (int i = 0; i < variances.length; i++) {
            if (variances[i] >= least && variances[i] > 0) {
                Tile tile = tiles.get(i);
                // Adding the threshold mutes tiles that barely pass, which are mostly noise.
                voters.add(new Voter(tile, variances[i] + 2 * least, byGroup(tile.level()), byGroup(tile.noise())));
            }
        }
        return voters;
    }

    private Moments[] byGroup(double[] values) {
        Moments[] moments = new Moments[groups.size()];
        for (int group = 0; group < moments.length; group++) {
            moments[group] = Moments.NONE;
            for (int sample : groups.get(group)) {
                moments[group] = moments[group].with(values[sample]);
            }
        }
        return moments;
    }

    /** A sample's overall level is one number, however many tiles repeat it, so it must not vote. */
    private static List<Tile> withoutOverallLevels(List<Tile> tiles, int samples) {
        double[] sums = new double[samples];
        int[] counts = new int[samples];
        for (Tile tile : tiles) {
            for (int sample = 0; sample < samples; sample++) {
                if (!Double.isNaN(tile.level()[sample])) {
                    sums[sample] += tile.level()[sample];
                    counts[sample]++;
                }
            }
        }
        List<Tile> levelled = new ArrayList<>();
        for (Tile tile : tiles) {
            double[] level = tile.level().clone();
            for (int sample = 0; sample < samples; sample++) {
                level[sample] -= sums[sample] / counts[sample];
            }
            levelled.add(tile.withLevels(level));
        }
        return levelled;
    }

    private static List<Tile> withoutCovariates(List<Tile> tiles, List<double[]> covariates) {
        List<double[]> basis = orthonormal(covariates);
        List<Tile> residuals = new ArrayList<>();
        for (Tile tile : tiles) {
            double[] level = Moments.centred(tile.level());
            project(level, basis);
            for (int sample = 0; sample < level.length; sample++) {
                level[sample] = Double.isNaN(tile.level()[sample]) ? Double.NaN : level[sample];
            }
            residuals.add(tile.withLevels(level));
        }
        return residuals;
    }

    /** Orthonormal columns that span the given ones. */
    private static List<double[]> orthonormal(List<double[]> columns) {
        List<double[]> basis = new ArrayList<>();
        for (double[] given : columns) {
            double[] column = given.clone();
            project(column, basis);
            double[] unit = new double[column.length];
            Vectors.addScaled(unit, 1 / Math.sqrt(Vectors.dot(column, column)), column, unit.length);
            basis.add(unit);
        }
        return basis;
    }

    private static void project(double[] values, List<double[]> basis) {
        for (double[] unit : basis) {
            Vectors.addScaled(values, -Vectors.dot(values, unit), unit, values.length);
        }
    }
}
