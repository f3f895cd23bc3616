package org.evimeth.call.evidence.moderated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

    /** Up to this many decoy contrasts. Groups outside the test take part only if the others are too small. */
    List<List<double[]>> relabellings(int most) {
        if (hasGroupOfOne()) {
            return List.of();
        }
        List<List<double[]>> amongTested = relabellings(sample -> groups.ofUnit(sample) < groups.tested(), most);
        return amongTested.size() >= 2 || groups.tested() == groups.count()
                ? amongTested
                : relabellings(sample -> true, most);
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

    /** Σc³/Σc² of a contrast's column, once all else is adjusted for: 0 for equal groups, and for an omnibus test. */
    double asymmetry(List<double[]> contrast) {
        double[] column = adjusted().residual(contrast.get(0));
        double cubes = Arrays.stream(column).map(c -> c * c * c).sum();
        return testedDf > 1 || Math.abs(cubes) < 1e-9 ? 0 : cubes / Vectors.dot(column, column);
    }

    /** About the chance that a batch of samples is one side of the contrast by the luck of the draw. */
    double chanceOfLiningUp() {
        return Math.min(1, 2 / Relabellings.count(tested(), blocks));
    }
}
