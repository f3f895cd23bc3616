package org.evimeth.call.evidence.moderated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.AlignedFactor;
import org.evimeth.call.evidence.HiddenAxis;
import org.evimeth.stats.RatioTail;
import org.evimeth.stats.Span;
import org.evimeth.stats.Vectors;
import org.evimeth.stats.factors.FactorMixture;
import org.evimeth.stats.factors.FactorMixture.Factor;
import org.evimeth.stats.factors.FactorMixture.Vector;

/**
 * Finds a study's {@link HiddenAxis hidden axes}, one after another, and weighs how far each is noise.
 *
 * <p>An axis that has nothing to do with the groups still differs between them by luck, and then moves hundreds of
 * windows together. So the tests allow for it, unless it follows the contrast too closely for luck, or is too large for
 * a batch.
 */
final class AxisSearch {
    /** Tiles are short regions: long enough for an axis to stand out of the sampling error. */
    private static final int TILE_SITES = 12;

    private static final int TILE_GAP = 1000;
    private static final int MOST_TILES = 4000;
    private static final int LEAST_TILES = 100;

    /** The most axes that are looked for unless a number is given. */
    private static final int MOST_AXES = 3;

    /** An axis is kept unasked if it gains this much log likelihood for each of its free scores. */
    private static final double LEAST_GAIN = 5;

    /** And if it raises the variance along it by this share. Errors in the samples' weights reach about half of it. */
    private static final double LEAST_VARIANCE = 0.3;

    /** An axis has half its weight where luck would line it up so well with this chance. */
    private static final double LUCK = 0.01;

    /** Or where it would shift the whole genome's level by this much, which batches seldom do. */
    private static final double SHIFT = 0.13;

    /** The spread of the differences that an axis may explain, in units of √(p(1 − p)). */
    private static final double MOST_EXPLAINED = 0.3;

    private static final double WITHIN = 0.8;

    private final Layout layout;
    private final OptionalInt wanted;
    private final AlignedFactor aligned;

    /** Looks for this many axes, or for as many as stand out. */
    AxisSearch(Layout layout, OptionalInt wanted, AlignedFactor aligned) {
        this.layout = layout;
        this.wanted = wanted;
        this.aligned = aligned;
    }

    /** Whether an axis follows the contrast, but not far beyond what luck gives in this design. */
    static boolean isAmbiguous(HiddenAxis axis, Layout layout) {
        return axis.isAligned() && axis.pValue() + layout.chanceOfLiningUp() > LUCK / 2;
    }

    List<HiddenAxis> find(
            List<SiteTable> tracts, List<Standardised> scaled, List<WindowMeans> means, boolean noisyGroup) {
        // The test of an axis needs residuals that the axes before it have left.

        int most = Math.min(wanted.orElse(MOST_AXES), layout.residualDf() - (wanted.isPresent() ? 1 : 2));
        List<HiddenAxis> axes = new ArrayList<>();
        if (most <= 0) {
            return axes;
        }
        ResidualTiles tiles = new ResidualTiles(layout, tracts, means, TILE_SITES, TILE_GAP, MOST_TILES);
        List<Vector> vectors = tiles.vectors();
        List<double[]> effects = tiles.contrast();
        double dimensions = layout.residualDf() + layout.testedDf();
        while (axes.size() < most && vectors.size() >= LEAST_TILES) {
            Factor factor = new FactorMixture(vectors, effects).fit();
            boolean standsOut = factor.gain() >= LEAST_GAIN * dimensions && factor.meanVariance() >= LEAST_VARIANCE;
            if (wanted.isEmpty() && !standsOut) {
                break;
            }
            HiddenAxis axis = weighed(MeanLoading.fit(
                    describe(factor, tiles.scores(factor.direction()), dimensions), layout, scaled, means));
            if (axis.adjusted()
                    ? noisyGroup && liesInOneGroup(axis)
                    : !axes.stream().allMatch(HiddenAxis::adjusted)) {
                break;
            }
            axes.add(axis);
            double[] found = factor.direction();
            if (axis.adjusted()) {
                vectors = vectors.stream()
                        .map(vector -> new Vector(without(vector.values(), List.of(found)), vector.df() - 1))
                        .toList();
                effects = orthonormal(List.of(found), effects);
            } else if (effects.size() == 1) {
                effects = List.of(found);
            } else {
                break;
            }
        }
        return axes;
    }

    /** A noisy group's own noise looks like such an axis. Adjusting for it would hide it from the residuals alone. */
    private boolean liesInOneGroup(HiddenAxis axis) {
        Span span = layout.adjusted();
        span.addAll(layout.tested());
        double[] residual = span.residual(axis.scores());
        double[] squares = new double[layout.groups().count()];
        IntStream.range(0, residual.length)
                .forEach(unit -> squares[layout.groups().ofUnit(unit)] += residual[unit] * residual[unit]);
        return StatUtils.max(squares) > WITHIN * StatUtils.sum(squares);
    }

    private HiddenAxis describe(Factor factor, double[] rawScores, double dimensions) {
        Span span = layout.adjusted();
        double[] centred = span.residual(rawScores);
        double meanSquare = Vectors.dot(centred, centred) / centred.length;
        double[] scores = Arrays.stream(centred)
                .map(score -> score / Math.sqrt(meanSquare))
                .toArray();
        span.addAll(layout.tested());
        double unexplained = Math.max(1e-12, StatUtils.sumSq(span.residual(scores)) / scores.length);
        double following = Math.max(0, 1 - unexplained);
        double t = Math.sqrt(layout.residualDf() * following / unexplained);
        double p = Math.exp(new RatioTail(layout.testedDf()).logTail(t, layout.residualDf()));

        double share = factor.meanVariance() / (factor.meanVariance() + dimensions);
        return new HiddenAxis(
                scores,
                new double[LevelGrid.KNOTS.length],
                factor.typicalVariance() * meanSquare,
                share,
                following,
                p,
                1);
    }

    /** The weight of methods (15a), and a variance that cannot swallow a large difference between the groups. */
    private HiddenAxis weighed(HiddenAxis axis) {
        if (aligned != AlignedFactor.AUTO && axis.isAligned()) {
            return axis.with(axis.meanLoading(), axis.variance(), aligned == AlignedFactor.KEEP ? 0 : 1);
        }
        double between = Math.sqrt(
                axis.following() * axis.scores().length / layout.matrix().information());
        double shift = IntStream.range(0, LevelGrid.KNOTS.length)
                .mapToDouble(k -> between
                        * Math.abs(axis.meanLoading()[k])
                        * Math.sqrt(LevelGrid.KNOTS[k] * (1 - LevelGrid.KNOTS[k])))
                .max()
                .orElseThrow();
        double weight = fading(LUCK / axis.pValue()) * fading(shift / SHIFT);
        double most = Math.pow(MOST_EXPLAINED / between, 2);
        return axis.with(axis.meanLoading(), 1 / (1 / axis.variance() + 1 / most), weight);
    }

    /** Falls smoothly from 1 to 0, through a half at 1. */
    private static double fading(double ratio) {
        return 1 / (1 + Math.pow(ratio, 6));
    }

    /** An orthonormal basis of what some vectors add to an orthonormal basis. */
    private static List<double[]> orthonormal(List<double[]> known, List<double[]> vectors) {
        List<double[]> basis = new ArrayList<>(known);
        vectors.forEach(vector -> basis.add(Vectors.unit(without(vector, basis))));
        return basis.subList(known.size(), basis.size());
    }

    private static double[] without(double[] vector, List<double[]> basis) {
        double[] rest = vector.clone();
        basis.forEach(direction -> Vectors.addScaled(rest, -Vectors.dot(rest, direction), direction, rest.length));
        return rest;
    }
}
