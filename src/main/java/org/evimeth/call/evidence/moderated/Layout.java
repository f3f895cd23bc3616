package org.evimeth.call.evidence.moderated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.evimeth.stats.Relabellings;
import org.evimeth.stats.Span;
import org.evimeth.stats.Vectors;
import org.evimeth.study.DesignMatrix;
import org.evimeth.study.Groups;
import org.evimeth.study.ResolvedDesign;

/** A design, with the residual directions and the relabellings that the moderated model adds to it. */
final class Layout {
    /** Up to this many residual degrees of freedom, the directions span them all. The cost goes with its cube. */
    private static final int MOST_SPANNED = 12;

    /** The directions of a larger study, which serve the fit alone. */
    private static final int SAMPLED_DIRECTIONS = 6;

    /** A group is noisy if its median sample has this many times the dispersion of another's. */
    private static final double NOISY = 3;

    private static final long SEED = 20_230_228;

    private final Groups groups;
    private final DesignMatrix matrix;
    private final int[] blocks;
    private final int testedDf;
    private final int residualDf;
    private final List<double[]> nuisance;
    private final List<double[]> directions = new ArrayList<>();

    Layout(ResolvedDesign design) {
        matrix = design.matrix();
        groups = design.groups();
        blocks = matrix.blocks();
        testedDf = matrix.tested().size();
        residualDf = matrix.residualDf();
        nuisance = matrix.nuisance();
        addDirections();
    }

    /** The residual degrees of freedom where every sample has reads; 0 without replicates. */
    int residualDf() {
        return residualDf;
    }

    /** The number of tested columns. */
    int testedDf() {
        return testedDf;
    }

    DesignMatrix matrix() {
        return matrix;
    }

    /** The design's groups. */
    Groups groups() {
        return groups;
    }

    /** Each sample's block, which has an intercept of its own. */
    int[] blocks() {
        return blocks.clone();
    }

    /** The columns that are adjusted for. */
    List<double[]> nuisance() {
        return nuisance;
    }

    /** The columns of the contrast. */
    List<double[]> tested() {
        return matrix.tested();
    }

    /** Columns that add residual directions to the design, which hold noise alone. */
    List<double[]> directions() {
        return Collections.unmodifiableList(directions);
    }

    /** Whether the directions span all the residuals. */
    boolean spansResiduals() {
        return residualDf() <= MOST_SPANNED;
    }

    /**
     * Up to this many decoy contrasts, for units with these factors of variance. Groups outside the test take part only
     * if the others are too small.
     */
    List<List<double[]>> relabellings(int most, double[] variances) {
        if (hasGroupOfOne()) {
            return List.of();
        }
        if (hasNoisyGroup(variances)) {
            double[] scale = Arrays.stream(variances)
                    .map(variance -> 1 / Math.sqrt(variance))
                    .toArray();
            Span adjusted = new Span(blocks, scale);
            adjusted.addAll(nuisance);
            List<List<double[]>> flipped = Relabellings.signFlips(tested(), adjusted, scale, most);
            if (!flipped.isEmpty()) {
                return flipped;
            }
        }
        List<List<double[]>> amongTested = relabellings(sample -> groups.ofUnit(sample) < groups.tested(), most);
        return amongTested.size() >= 2 || groups.tested() == groups.count()
                ? amongTested
                : relabellings(sample -> true, most);
    }

    /** The contrast's noise is then mostly that group's, and a shuffled one's is not. */
    boolean hasNoisyGroup(double[] variances) {
        DoubleSummaryStatistics medians = IntStream.range(0, groups.tested())
                .mapToDouble(group -> new Median()
                        .evaluate(IntStream.range(0, variances.length)
                                .filter(unit -> groups.ofUnit(unit) == group)
                                .mapToDouble(unit -> variances[unit])
                                .toArray()))
                .summaryStatistics();
        return medians.getMax() > NOISY * medians.getMin();
    }

    /** The decoys of such a study would be the other people's own differences, which are no errors. */
    boolean hasGroupOfOne() {
        int[] sizes = new int[groups.count()];
        IntStream.range(0, groups.units()).forEach(unit -> sizes[groups.ofUnit(unit)]++);
        return groups.tested() == 2 && Math.min(sizes[0], sizes[1]) == 1;
    }

    /** A new span of the blocks and of the columns that are adjusted for. */
    Span adjusted() {
        return matrix.adjusted();
    }

    private List<List<double[]>> relabellings(IntPredicate moves, int most) {
        Map<Integer, List<Integer>> byBlock = IntStream.range(0, blocks.length)
                .filter(moves)
                .boxed()
                .collect(Collectors.groupingBy(sample -> blocks[sample], TreeMap::new, Collectors.toList()));
        List<int[]> sets = byBlock.values().stream()
                .map(set -> set.stream().mapToInt(Integer::intValue).toArray())
                .toList();
        return Relabellings.of(tested(), adjusted(), sets, most);
    }

    /**
     * A small study takes single samples until they span all its residuals. A large one deals each group's samples,
     * with random signs, among that group's directions. Either way few columns hold a sample, which keeps the
     * regression cheap.
     */
    private void addDirections() {
        Span span = adjusted();
        span.addAll(tested());
        int wanted = spansResiduals() ? residualDf() : SAMPLED_DIRECTIONS;
        int samples = blocks.length;
        if (wanted < residualDf()) {
            Random random = new Random(SEED);
            double[][] dealt = new double[wanted][samples];
            int[] next = new int[groups.count()];
            int step = groups.count() <= wanted / 2 ? groups.count() : 1;
            for (int sample = 0; sample < samples; sample++) {
                int group = groups.ofUnit(sample) % step;
                dealt[group + step * (next[group]++ % (wanted / step))][sample] = random.nextBoolean() ? 1 : -1;
            }
            Arrays.stream(dealt).filter(span::add).forEachOrdered(directions::add);
        }
        for (int sample = 0; directions.size() < wanted; sample++) {
            double[] single = new double[samples];
            single[sample] = 1;
            if (span.add(single)) {
                directions.add(single);
            }
        }
    }

    /** The share of the units that have reads in a window with this many residual degrees of freedom. */
    double coverage(double df) {
        return 1 - (residualDf - df) / blocks.length;
    }

    /**
     * Σwc³/Σwc² of a contrast's column c, once all else is adjusted for, where w is each unit's reads. It is 0 for
     * groups with equal reads, and for an omnibus test.
     */
    double asymmetry(List<double[]> contrast, double[] reads) {
        double[] root = Arrays.stream(reads).map(Math::sqrt).toArray();
        Span span = new Span(blocks, root);
        span.addAll(nuisance);
        double[] column = span.residual(contrast.get(0));
        double cubes = IntStream.range(0, root.length)
                .mapToDouble(unit -> Math.pow(column[unit], 3) / (root[unit] + 1e-100))
                .sum();
        return testedDf > 1 ? 0 : cubes / (Vectors.dot(column, column) + 1e-100);
    }

    /** About the chance that a batch of samples is one side of the contrast by the luck of the draw. */
    double chanceOfLiningUp() {
        return Math.min(1, 2 / Relabellings.count(tested(), blocks));
    }
}
