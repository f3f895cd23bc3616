package org.evimeth.call.evidence.moderated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.HiddenAxis;
import org.evimeth.stats.RatioTail;
import org.evimeth.stats.Span;
import org.evimeth.stats.Vectors;
import org.evimeth.stats.factors.FactorMixture;
import org.evimeth.stats.factors.FactorMixture.Factor;
import org.evimeth.stats.factors.FactorMixture.Vector;
import org.evimeth.study.Groups;

/**
 * Finds a study's {@link HiddenAxis hidden axes}, one after another, and decides which of them are true differences.
 *
 * <p>An axis that has nothing to do with the groups still differs between them by chance, and then moves hundreds of
 * windows together. So it is adjusted for, unless it follows the contrast more closely than chance plausibly allows.
 * That test is the one way in which an axis can still give false calls, so its level is a small part of the FDR.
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

    /**
     * The level of the test of whether a faint axis follows the contrast. It is strict, since adjusting for a faint
     * axis that is true loses little, and since a batch of half the samples lines up more often than a normal score
     * would.
     */
    private static final double FOLLOWS_IF_FAINT = 0.001;

    /** An axis is faint if it moves the contrast of a tile that carries it by less than this many standard errors. */
    private static final double FAINT = 2.7;

    private static final double FOLLOWS = 0.02;

    /** The level for an axis along which one group alone varies, as tumours do in purity beside normal tissue. */
    private static final double FOLLOWS_IF_ONE_SIDED = 0.05;

    /**
     * The ratio of the groups' variances that makes an axis one-sided. Three against three reach it in 5% by chance.
     */
    private static final double ONE_SIDED = 39;

    /** An axis lies within a group that has this share of its residuals. */
    private static final double WITHIN = 0.8;

    private final Layout layout;
    private final OptionalInt wanted;

    /** Looks for this many axes, or for as many as stand out. */
    AxisSearch(Layout layout, OptionalInt wanted) {
        this.layout = layout;
        this.wanted = wanted;
    }

    List<HiddenAxis> find(List<SiteTable> tracts, List<WindowMeans> means, OptionalInt noisyGroup) {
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
            boolean standsOut = (factor.gain() >= LEAST_GAIN * dimensions && factor.meanVariance() >= LEAST_VARIANCE)
                    || isDiffuse(factor);
            HiddenAxis axis = describe(factor, tiles.scores(factor.direction()), dimensions);

            boolean repeats = !axis.adjusted() && axes.stream().anyMatch(known -> !known.adjusted());
            // A noisy group's own noise looks like an axis. Adjusting for that would hide it from the residuals alone.
            boolean ownNoise = axis.adjusted()
                    && !isDiffuse(factor)
                    && noisyGroup.stream().anyMatch(group -> liesWithin(group, axis));
            if (repeats || ownNoise || (wanted.isEmpty() && !standsOut)) {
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

    private HiddenAxis describe(Factor factor, double[] rawScores, double dimensions) {
        double[] centred = layout.adjusted().residual(rawScores);
        double meanSquare = Vectors.dot(centred, centred) / centred.length;
        double[] scores = Arrays.stream(centred)
                .map(score -> score / Math.sqrt(meanSquare))
                .toArray();
        double unexplained =
                Math.max(1e-12, Arrays.stream(residualSquares(scores)).sum() / scores.length);
        double following = Math.max(0, 1 - unexplained);
        double t = Math.sqrt(layout.residualDf() * following / unexplained);
        double p = Math.exp(new RatioTail(layout.testedDf()).logTail(t, layout.residualDf()));
        double level;
        if (isDiffuse(factor)) {
            level = layout.relabellings(Decoys.MOST).size() == Decoys.MOST ? FOLLOWS_IF_FAINT : 0;
        } else if (factor.typicalVariance() * following < FAINT * FAINT * layout.testedDf()) {
            level = FOLLOWS_IF_FAINT;
        } else {
            level = isOneSided(scores) ? FOLLOWS_IF_ONE_SIDED : FOLLOWS;
        }
        // Strong effects along a diffuse axis are not its own, and must not widen it.
        double variance = isDiffuse(factor) && following > 0.9 ? factor.faintVariance() : factor.typicalVariance();
        double share = factor.meanVariance() / (factor.meanVariance() + dimensions);
        return new HiddenAxis(
                scores, new double[LevelGrid.KNOTS.length], variance * meanSquare, share, following, p, p >= level);
    }

    /**
     * Whether the contrast is slightly off in most of the genome. True differences leave most of it alone or are
     * strong; a batch does this. A study with few relabellings cannot rule out that such a batch lined up by chance.
     */
    private static boolean isDiffuse(Factor factor) {
        return factor.faintShare() > 0.5;
    }

    /** By group, the sum of squares of what the design leaves of some scores. */
    private double[] residualSquares(double[] scores) {
        Span span = layout.adjusted();
        span.addAll(layout.tested());
        double[] residual = span.residual(scores);
        double[] squares = new double[layout.groups().count()];
        for (int sample = 0; sample < residual.length; sample++) {
            squares[layout.groups().ofUnit(sample)] += residual[sample] * residual[sample];
        }
        return squares;
    }

    private boolean liesWithin(int group, HiddenAxis axis) {
        double[] squares = residualSquares(axis.scores());
        return squares[group] > WITHIN * Arrays.stream(squares).sum();
    }

    private boolean isOneSided(double[] scores) {
        Groups groups = layout.groups();
        double[] squares = residualSquares(scores);
        int[] sizes = new int[groups.count()];
        IntStream.range(0, groups.units()).forEach(unit -> sizes[groups.ofUnit(unit)]++);
        double[] variances = IntStream.range(0, groups.tested())
                .filter(group -> sizes[group] > 2)
                .mapToDouble(group -> squares[group] / (sizes[group] - 1))
                .sorted()
                .toArray();
        return variances.length > 1 && variances[variances.length - 1] > ONE_SIDED * variances[0];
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
