package org.evimeth.call.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.evimeth.call.data.Groups;
import org.evimeth.stats.BatchRegression;
import org.evimeth.stats.Span;
import org.evimeth.stats.Vectors;
import org.evimeth.study.Design;
import org.evimeth.study.DesignMatrix;

/**
 * The columns that every regression of a study shares: the nuisance columns, the tested ones, and then a few that span
 * part of the residual space. Those last <em>directions</em> hold noise alone, and decoy contrasts are made of them.
 */
public final class Layout {
    private static final int MOST_DIRECTIONS = 6;
    private static final int DECOYS = 4;
    private static final long SEED = 20_230_228;

    private final Groups groups;
    private final int[] blocks;
    private final double[][] columns;
    private final int firstTested;
    private final int firstDirection;
    private final int residualDf;

    /** By decoy, tested column and direction: orthonormal combinations of the directions. */
    private final double[][][] decoys;

    /** The samples of each block must be adjacent in the design. */
    public Layout(Design design) {
        DesignMatrix matrix = new DesignMatrix(design);
        groups = Groups.of(design);
        blocks = matrix.blocks();
        residualDf = matrix.residualDf();
        List<double[]> all = new ArrayList<>(matrix.nuisance());
        firstTested = all.size();
        all.addAll(matrix.tested());
        firstDirection = all.size();
        Random random = new Random(SEED);
        addDirections(all, Math.min(residualDf, Math.max(MOST_DIRECTIONS, testedDf() + 1)), random);
        columns = all.toArray(new double[0][]);
        decoys = new double[directions() > testedDf() ? DECOYS : directions() / testedDf()][][];
        makeDecoys(random);
    }

    /** The residual degrees of freedom where every sample has reads; 0 without replicates. */
    public int residualDf() {
        return residualDf;
    }

    /** The number of decoy contrasts: one if the residuals are only just enough for one, and none if they are not. */
    public int decoys() {
        return decoys.length;
    }

    /** The number of tested columns. */
    public int testedDf() {
        return firstDirection - firstTested;
    }

    /** The design's groups. */
    public Groups groups() {
        return groups;
    }

    /** The sets of two or more samples that share a group and a block. */
    public List<int[]> cells() {
        Map<Integer, List<Integer>> cells = new TreeMap<>();
        for (int sample = 0; sample < blocks.length; sample++) {
            cells.computeIfAbsent(
                            blocks[sample] * groups.count() + groups.ofSample()[sample], cell -> new ArrayList<>())
                    .add(sample);
        }
        return cells.values().stream()
                .filter(cell -> cell.size() > 1)
                .map(cell -> cell.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }

    /** The index of the first tested column. */
    public int firstTested() {
        return firstTested;
    }

    /** The index of the first residual direction. */
    public int firstDirection() {
        return firstDirection;
    }

    /** The number of residual directions. */
    public int directions() {
        return columns.length - firstDirection;
    }

    /** One decoy, by tested column and direction. */
    public double[][] decoy(int index) {
        return decoys[index];
    }

    /** The regression on the design and the directions. */
    public BatchRegression regression(int capacity) {
        return new BatchRegression(columns, blocks, capacity);
    }

    /** The regression on the design alone. */
    public BatchRegression designRegression(int capacity) {
        return new BatchRegression(Arrays.copyOf(columns, firstDirection), blocks, capacity);
    }

    /**
     * A small study takes single samples until they span all its residuals. A large one deals each group's samples,
     * with random signs, among that group's directions. Either way few columns hold a sample, which keeps the
     * regression cheap.
     */
    private void addDirections(List<double[]> all, int wanted, Random random) {
        Span span = new Span(blocks);
        all.forEach(span::add);
        int samples = blocks.length;
        if (wanted < residualDf) {
            double[][] dealt = new double[wanted][samples];
            int[] next = new int[groups.count()];
            int step = groups.count() <= wanted / 2 ? groups.count() : 1;
            for (int sample = 0; sample < samples; sample++) {
                int group = groups.ofSample()[sample] % step;
                int direction = group + step * (next[group]++ % (wanted / step));
                dealt[direction][sample] = random.nextBoolean() ? 1 : -1;
            }
            Arrays.stream(dealt).filter(span::add).forEachOrdered(all::add);
        }
        for (int sample = 0; all.size() < firstDirection + wanted; sample++) {
            double[] single = new double[samples];
            single[sample] = 1;
            if (span.add(single)) {
                all.add(single);
            }
        }
    }

    /**
     * Decoys mix the directions at random, so that they spread over the samples as the real contrast does. Where a
     * tested group is a single sample, the first decoys are the plain directions, which lean on single samples too.
     */
    private void makeDecoys(Random random) {
        int[] sizes = new int[groups.count()];
        Arrays.stream(groups.ofSample()).forEach(group -> sizes[group]++);
        boolean plain =
                directions() == 2 || Arrays.stream(sizes, 0, groups.tested()).anyMatch(size -> size == 1);
        int perBasis = directions() / testedDf();
        double[][] basis = new double[0][];
        for (int decoy = 0; decoy < decoys.length; decoy++) {
            if (decoy % perBasis == 0) {
                basis = basis(decoy == 0 && plain ? 0 : 1, random);
            }
            int first = decoy % perBasis * testedDf();
            decoys[decoy] = Arrays.copyOfRange(basis, first, first + testedDf());
            if (testedDf() == 1) {
                leanOnSmallGroups(decoys[decoy][0], sizes);
            }
        }
    }

    /**
     * A group of n has a share of about 1/n in the contrast's noise, but most of the residuals if it is large. Giving
     * it the same share in a decoy keeps the two alike when one group is more variable than the other.
     */
    private void leanOnSmallGroups(double[] decoy, int[] sizes) {
        int[] owner = new int[decoy.length];
        int[] owned = new int[sizes.length];
        for (int direction = 0; direction < decoy.length; direction++) {
            int sample = 0;
            while (columns[firstDirection + direction][sample] == 0) {
                sample++;
            }
            owner[direction] = groups.ofSample()[sample];
            owned[owner[direction]]++;
        }
        Arrays.setAll(decoy, d -> decoy[d] / Math.sqrt((double) sizes[owner[d]] * owned[owner[d]]));
        double length = Math.sqrt(Vectors.dot(decoy, decoy));
        Arrays.setAll(decoy, d -> decoy[d] / length);
    }

    /** Orthonormal rows from random signs of this size, with ones on the diagonal. */
    private double[][] basis(double mixing, Random random) {
        double[][] rows = new double[directions()][directions()];
        for (int r = 0; r < rows.length; r++) {
            double[] row = rows[r];
            double length = 0;
            while (length < 0.1) {
                Arrays.setAll(row, c -> random.nextBoolean() ? mixing : -mixing);
                row[r] = 1;
                for (int earlier = 0; earlier < r; earlier++) {
                    Vectors.addScaled(row, -Vectors.dot(row, rows[earlier]), rows[earlier], row.length);
                }
                length = Math.sqrt(Vectors.dot(row, row));
            }
            for (int c = 0; c < row.length; c++) {
                row[c] /= length;
            }
        }
        return rows;
    }
}
