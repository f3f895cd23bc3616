package org.evimeth.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The space spanned by one intercept for each block and by the columns added so far, kept by Gram–Schmidt. Each row may
 * be scaled, as weighted least squares scales it by the root of its weight.
 */
public final class Span {
    private static final double TOLERANCE = 1e-8;

    private final int[] blocks;
    private final double[] scale;
    private final double[] blockWeights;
    private final List<double[]> basis = new ArrayList<>();

    /** Takes each observation's block, numbered from 0 without gaps. */
    public Span(int[] blocks) {
        this(blocks, Arrays.stream(blocks).mapToDouble(block -> 1).toArray());
    }

    /** Every column that is given is multiplied by {@code scale} first. */
    public Span(int[] blocks, double[] scale) {
        this.blocks = blocks.clone();
        this.scale = scale.clone();
        blockWeights = new double[Arrays.stream(blocks).max().orElse(-1) + 1];
        for (int i = 0; i < blocks.length; i++) {
            blockWeights[blocks[i]] += scale[i] * scale[i];
        }
    }

    /** A span that can grow without changing this one. */
    public Span copy() {
        Span copy = new Span(blocks, scale);
        copy.basis.addAll(basis);
        return copy;
    }

    /** What is left of a scaled column after its projection on the span. */
    public double[] residual(double[] column) {
        double[] sums = new double[blockWeights.length];
        for (int i = 0; i < column.length; i++) {
            sums[blocks[i]] += scale[i] * scale[i] * column[i];
        }
        double[] rest = new double[column.length];
        for (int i = 0; i < rest.length; i++) {
            rest[i] = scale[i] == 0 ? 0 : scale[i] * (column[i] - sums[blocks[i]] / blockWeights[blocks[i]]);
        }
        for (double[] direction : basis) {
            Vectors.addScaled(rest, -Vectors.dot(rest, direction), direction, rest.length);
        }
        return rest;
    }

    /** Adds a column, unless it lies in the span already. Returns whether it was added. */
    public boolean add(double[] column) {
        double[] rest = residual(column);
        double[] scaled = new double[column.length];
        Vectors.multiply(scaled, scale, column, scaled.length);
        return Vectors.dot(rest, rest) > TOLERANCE * Vectors.dot(scaled, scaled) && basis.add(Vectors.unit(rest));
    }

    /** Adds columns, and returns the orthonormal vectors that they bring; fewer if some lie in the span already. */
    public List<double[]> addAll(List<double[]> columns) {
        int known = basis.size();
        columns.forEach(this::add);
        return List.copyOf(basis.subList(known, basis.size()));
    }

    /** The dimension, intercepts included. */
    public int rank() {
        int rank = basis.size();
        for (double weight : blockWeights) {
            rank += weight > 0 ? 1 : 0;
        }
        return rank;
    }

    /** Each row's leverage: the diagonal of the projection on the span. */
    public double[] leverages() {
        double[] leverages = new double[blocks.length];
        Arrays.setAll(leverages, i -> scale[i] == 0 ? 0 : scale[i] * scale[i] / blockWeights[blocks[i]]);
        basis.forEach(direction -> Vectors.addProduct(leverages, direction, direction, leverages.length));
        return leverages;
    }
}
