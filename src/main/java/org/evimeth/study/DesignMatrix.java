package org.evimeth.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.evimeth.stats.Span;
import org.jspecify.annotations.Nullable;

/**
 * A design as numbers. The categorical covariate with the most levels, such as the pair, becomes blocks with their own
 * intercepts, so that a hundred pairs cost no more than one intercept. Nothing here depends on the groups' names or on
 * which of them is the control.
 */
public final class DesignMatrix {
    private final int[] blocks;
    private final List<double[]> nuisance = new ArrayList<>();
    private final List<double[]> tested = new ArrayList<>();
    private final Span span;
    private @Nullable String redundant;

    /** Codes the design. See {@link #redundantColumn} for one that cannot be fitted. */
    DesignMatrix(Design design) {
        Design.Covariate absorbed = null;
        for (Design.Covariate covariate : design.covariates()) {
            if (!covariate.numeric() && (absorbed == null || levels(covariate) > levels(absorbed))) {
                absorbed = covariate;
            }
        }
        blocks = absorbed == null ? new int[design.samples().size()] : codes(absorbed.values());
        span = new Span(blocks);
        for (Contrast.Term term : design.contrast().terms(design)) {
            if (term.tested()) {
                add(term.values(), tested, absorbed == null ? "" : absorbed.name());
            } else if (span.add(term.values())) {
                // Blocks may hold an untested term already, as subjects hold the main effect of their group.
                nuisance.add(term.values());
            }
        }
        List<Design.Covariate> others = new ArrayList<>(design.covariates());
        others.remove(absorbed);
        for (Design.Covariate covariate : others) {
            columns(covariate).forEach(column -> add(column, nuisance, covariate.name()));
        }
    }

    /** The first covariate that is confounded with the groups or with other covariates, or null if there is none. */
    @Nullable
    String redundantColumn() {
        return redundant;
    }

    /** Each sample's block, numbered in order of first appearance. */
    public int[] blocks() {
        return blocks.clone();
    }

    /** The columns of the covariates and of the groups outside the test. */
    public List<double[]> nuisance() {
        return Collections.unmodifiableList(nuisance);
    }

    /** The columns that the contrast tests. */
    public List<double[]> tested() {
        return Collections.unmodifiableList(tested);
    }

    /** The residual degrees of freedom where every sample has reads. */
    public int residualDf() {
        return blocks.length - span.rank();
    }

    /** A new span of the blocks and of the columns that are adjusted for. */
    public Span adjusted() {
        Span span = new Span(blocks);
        span.addAll(nuisance);
        return span;
    }

    /** A column for each block, and then the {@link #nuisance}. */
    List<double[]> adjustedFor() {
        List<double[]> columns = new ArrayList<>();
        for (int row = 0; row < blocks.length; row++) {
            if (blocks[row] == columns.size()) {
                columns.add(new double[blocks.length]);
            }
            columns.get(blocks[row])[row] = 1;
        }
        columns.addAll(nuisance);
        return columns;
    }

    /** The first tested column, once all else is adjusted for. */
    public double[] adjustedColumn() {
        return adjusted().residual(tested.get(0));
    }

    /** The squared length of {@link #adjustedColumn}. */
    public double information() {
        return StatUtils.sumSq(adjustedColumn());
    }

    private void add(double[] column, List<double[]> to, String source) {
        if (span.add(column)) {
            to.add(column);
        } else if (redundant == null) {
            redundant = source;
        }
    }

    private static List<double[]> columns(Design.Covariate covariate) {
        if (covariate.numeric()) {
            double[] values =
                    covariate.values().stream().mapToDouble(Double::parseDouble).toArray();
            double mean = Arrays.stream(values).average().orElse(0);
            double reach =
                    Arrays.stream(values).map(v -> Math.abs(v - mean)).max().orElse(0);
            return List.of(Arrays.stream(values)
                    .map(v -> reach == 0 ? 0 : (v - mean) / reach)
                    .toArray());
        }
        int[] codes = codes(covariate.values());
        List<double[]> columns = new ArrayList<>();
        for (int level = 1; level < levels(covariate); level++) {
            int wanted = level;
            columns.add(Arrays.stream(codes)
                    .mapToDouble(code -> code == wanted ? 1 : 0)
                    .toArray());
        }
        return columns;
    }

    private static long levels(Design.Covariate covariate) {
        return covariate.values().stream().distinct().count();
    }

    private static int[] codes(List<String> values) {
        Map<String, Integer> seen = new HashMap<>();
        int[] codes = new int[values.size()];
        for (int i = 0; i < codes.length; i++) {
            int next = seen.size();
            codes[i] = seen.computeIfAbsent(values.get(i), value -> next);
        }
        return codes;
    }
}
