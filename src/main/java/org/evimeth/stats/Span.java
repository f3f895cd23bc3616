package org.evimeth.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The space spanned by one intercept for each block and by the columns added so far, kept by Gram–Schmidt. */
public final class Span {
    private static final double TOLERANCE = 1e-8;

    private final int[] blocks;
    private final int[] blockSizes;
    private final List<double[]> basis = new ArrayList<>();

    /** Takes each observation's block, numbered from 0 without gaps. */
    public Span(int[] blocks) {
        this.blocks = blocks.clone();
        blockSizes = new int[Arrays.stream(blocks).max().orElse(-1) + 1];
        for (int block : blocks) {
            blockSizes[block]++;
        }
    }

    /** Adds a column, unless it lies in the span already. Returns whether it was added. */
    public boolean add(double[] column) {
        double[] rest = column.clone();
        double[] sums = new double[blockSizes.length];
        for (int i = 0; i < rest.length; i++) {
            sums[blocks[i]] += rest[i];
        }
        for (int i = 0; i < rest.length; i++) {
            rest[i] -= sums[blocks[i]] / blockSizes[blocks[i]];
        }
        for (double[] direction : basis) {
            Vectors.addScaled(rest, -Vectors.dot(rest, direction), direction, rest.length);
        }
        double squares = Vectors.dot(rest, rest);
        if (squares <= TOLERANCE * Vectors.dot(column, column)) {
            return false;
        }
        Arrays.setAll(rest, i -> rest[i] / Math.sqrt(squares));
        return basis.add(rest);
    }

    /** The dimension, intercepts included. */
    public int rank() {
        return blockSizes.length + basis.size();
    }
}
