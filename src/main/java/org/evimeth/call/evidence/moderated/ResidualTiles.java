package org.evimeth.call.evidence.moderated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.evimeth.call.data.SiteTable;
import org.evimeth.stats.Span;
import org.evimeth.stats.Vectors;
import org.evimeth.stats.factors.FactorMixture.Vector;

/**
 * The samples' means over short disjoint tiles, less what the covariates explain, and scaled so that their noise is
 * white. The contrast is left in them.
 */
final class ResidualTiles {
    /** A tile needs reads in this share of the samples. */
    private static final double LEAST_PRESENT = 0.8;

    private final Layout layout;
    private final List<Vector> vectors = new ArrayList<>();

    /** By sample, the mean root of its weight: the scale on which it appears in the vectors. */
    private final double[] scale;

    ResidualTiles(Layout layout, List<SiteTable> tracts, List<WindowMeans> means, int sites, int gap, int most) {
        this.layout = layout;
        scale = new double[layout.blocks().length];
        int stride = Math.max(sites, tracts.stream().mapToInt(SiteTable::size).sum() / most);
        for (int r = 0; r < tracts.size(); r++) {
            int[] position = tracts.get(r).position();
            int[] starts = IntStream.iterate(0, first -> first + stride)
                    .limit((tracts.get(r).size() - sites + stride) / stride)
                    .toArray();
            for (int first = 0; first < starts.length; first += means.get(r).capacity()) {
                int[] start = Arrays.copyOfRange(
                        starts,
                        first,
                        Math.min(starts.length, first + means.get(r).capacity()));
                add(
                        means.get(r),
                        start,
                        Arrays.stream(start)
                                .map(from -> end(position, from, from + sites, gap))
                                .toArray());
            }
        }
        Arrays.setAll(scale, sample -> scale[sample] / vectors.size() + 1e-9);
    }

    private static int end(int[] position, int from, int limit, int gap) {
        int end = from + 1;
        while (end < limit && position[end] - position[end - 1] <= gap) {
            end++;
        }
        return end;
    }

    private void add(WindowMeans means, int[] start, int[] end) {
        double[][] root = new double[start.length][scale.length];
        double[][] level = new double[start.length][scale.length];
        means.average(
                start,
                end,
                start.length,
                (sample, weight, mean) -> {
                    for (int tile = 0; tile < start.length; tile++) {
                        root[tile][sample] = Math.sqrt(weight[tile]);
                        level[tile][sample] = mean[tile];
                    }
                },
                new double[start.length]);
        for (int tile = 0; tile < start.length; tile++) {
            int present =
                    (int) Arrays.stream(root[tile]).filter(value -> value > 0).count();
            if (present >= LEAST_PRESENT * scale.length) {
                Span span = adjusted(root[tile]);
                vectors.add(new Vector(span.residual(level[tile]), Math.max(1, present - span.rank())));
                Vectors.addScaled(scale, 1, root[tile], scale.length);
            }
        }
    }

    private Span adjusted(double[] roots) {
        Span span = new Span(layout.blocks(), roots);
        span.addAll(layout.nuisance());
        return span;
    }

    List<Vector> vectors() {
        return vectors;
    }

    /** An orthonormal basis of the directions in which a true difference moves a vector. */
    List<double[]> contrast() {
        return adjusted(scale).addAll(layout.tested());
    }

    /** The samples' scores that a direction among the vectors stands for. */
    double[] scores(double[] direction) {
        return IntStream.range(0, scale.length)
                .mapToDouble(sample -> direction[sample] / scale[sample])
                .toArray();
    }
}
