package org.evimeth.call.evidence;

import java.util.stream.Stream;
import org.evimeth.call.data.SiteTable;
import org.evimeth.stats.BatchRegression;
import org.evimeth.study.DesignMatrix;

/** The variance between samples of the level over a window, after the design, and its degrees of freedom. */
public record Spread(double variance, int df) {
    /** For a study or a window without replicates. */
    public static final Spread NONE = new Spread(Double.NaN, 0);

    /** How much the samples differ over each of any number of windows. */
    public static Spread[] of(DesignMatrix matrix, SiteTable sites, int[] start, int[] end) {
        double[][] columns = Stream.concat(matrix.nuisance().stream(), matrix.tested().stream())
                .toArray(double[][]::new);
        BatchRegression regression = new BatchRegression(columns, matrix.blocks(), start.length);
        double[] weight = new double[start.length];
        double[] level = new double[start.length];
        regression.begin(start.length);
        for (int sample = 0; sample < sites.samples(); sample++) {
            for (int window = 0; window < start.length; window++) {
                long depth = sum(sites.depth(sample), start[window], end[window]);
                weight[window] = depth > 0 ? 1 : 0;
                level[window] = (double) sum(sites.methylated(sample), start[window], end[window]) / Math.max(1, depth);
            }
            regression.add(sample, weight, level);
        }
        regression.solve();
        Spread[] spreads = new Spread[start.length];
        for (int window = 0; window < start.length; window++) {
            int df = (int) (regression.leftoverFreedom()[window] + 0.5);
            spreads[window] = df == 0 ? NONE : new Spread(Math.max(0, regression.leftoverSquares()[window]) / df, df);
        }
        return spreads;
    }

    private static long sum(int[] values, int from, int to) {
        long sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i];
        }
        return sum;
    }

    /** The mean of this and another, weighted by their sites; an approximation for a region tested in parts. */
    public Spread with(int sites, Spread other, int otherSites) {
        if (df == 0 || other.df == 0) {
            return df == 0 ? other : this;
        }
        double mean = (variance * sites + other.variance * otherSites) / ((double) sites + otherSites);
        return new Spread(mean, Math.min(df, other.df));
    }
}
