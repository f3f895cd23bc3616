package org.evimeth.power;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.evimeth.call.evidence.Noise;
import org.evimeth.stats.Draws;
import org.evimeth.stats.Probit;
import org.evimeth.stats.VarianceMixture;
import org.evimeth.stats.Vectors;

/** One draw of a pilot's {@link Variation}, on the scale of {@link Probit}: the people whom a study could sample. */
final class Population {
    /** The part of the regional variation that the caller's fit sees as lasting forgets over this many bases. */
    private static final double LASTING_LENGTH = 20_000;

    private final double[] centre;
    private final double[] regional;
    private final double[] own;
    /** By axis and site. */
    private final double[][] loadings;
    /** The sum of their squares. */
    private final double[] loaded;

    private final double[] nearLinks;
    private final double[] farLinks;
    private final double lasting;
    private final int[] tiles;
    private final double outlying;

    /**
     * A person's standard normal deviates: one for each axis, and two for each site. The widths are 1 but in their
     * outlying tiles.
     */
    record Deviates(double[] scores, double[] regional, double[] own, double[] widths) {
        /** These, with a share of their variance from those of a partner. */
        Deviates sharing(Deviates common, double share) {
            return new Deviates(
                    mixed(scores, common.scores, share),
                    mixed(regional, common.regional, share),
                    mixed(own, common.own, share),
                    widths);
        }

        private static double[] mixed(double[] own, double[] common, double share) {
            double[] sum = new double[own.length];
            Vectors.addScaled(sum, Math.sqrt(1 - share), own, sum.length);
            Vectors.addScaled(sum, Math.sqrt(share), common, sum.length);
            return sum;
        }
    }

    Population(Variation variation, Correction correction, Draws draws) {
        centre = Arrays.stream(variation.levels).map(Probit::centre).toArray();
        regional = new double[centre.length];
        own = new double[centre.length];
        loadings = new double[variation.loadings.size()][centre.length];
        loaded = new double[centre.length];
        for (int tile = 0; tile + 1 < variation.tiles.length; tile++) {
            drawTile(variation, correction, tile, draws);
        }
        Noise noise = variation.traits.noise();
        nearLinks = variation.pilot.sites.links(noise.length());
        farLinks = variation.pilot.sites.links(LASTING_LENGTH);
        lasting = noise.lastingShare();
        tiles = variation.tiles;
        outlying = variation.regional.outlying();
    }

    private void drawTile(Variation variation, Correction correction, int tile, Draws draws) {
        double variance = correction.regional() * variation.regional.quantile(tile, draws.uniform());
        double[] loading = variation.loadings.stream()
                .mapToDouble(axis -> Math.sqrt(correction.regional()) * axis.draw(tile, draws))
                .toArray();
        double squares = Vectors.dot(loading, loading);
        for (int site = variation.tiles[tile]; site < variation.tiles[tile + 1]; site++) {
            double gain = Probit.spread(centre[site], variance + squares) / Math.sqrt(variance + squares);
            regional[site] = gain * Math.sqrt(variance);
            loaded[site] = gain * gain * squares;
            for (int axis = 0; axis < loading.length; axis++) {
                loadings[axis][site] = gain * loading[axis];
            }
            own[site] = Probit.spread(centre[site], correction.own() * variation.own.quantile(site, draws.uniform()));
        }
    }

    /** A person keeps the scores from one copy of the sites to the next. */
    Deviates deviates(Seeds person, int copy) {
        double[] scores = DoubleStream.generate(person.of("axes", 0).draws()::normal)
                .limit(loadings.length)
                .toArray();
        Draws draws = person.of("levels", copy).draws();
        Deviates deviates =
                new Deviates(scores, new double[centre.length], new double[centre.length], new double[centre.length]);
        for (int tile = 0; tile + 1 < tiles.length; tile++) {
            double width = draws.uniform() <= outlying ? Math.sqrt(VarianceMixture.OUTLIER) : 1;
            Arrays.fill(deviates.widths, tiles[tile], tiles[tile + 1], width);
        }
        double near = 0;
        double far = 0;
        for (int site = 0; site < centre.length; site++) {
            near = nearLinks[site] * near + Math.sqrt(1 - nearLinks[site] * nearLinks[site]) * draws.normal();
            far = farLinks[site] * far + Math.sqrt(1 - farLinks[site] * farLinks[site]) * draws.normal();
            deviates.regional[site] = Math.sqrt(1 - lasting) * near + Math.sqrt(lasting) * far;
            deviates.own[site] = draws.normal();
        }
        return deviates;
    }

    /** The true levels of a person who varies {@code factor} times as much as the mean one. */
    double[] levels(Deviates deviates, double factor) {
        double root = Math.sqrt(factor);
        double[] levels = new double[centre.length];
        for (int axis = 0; axis < loadings.length; axis++) {
            Vectors.addScaled(levels, deviates.scores[axis], loadings[axis], levels.length);
        }
        for (int site = 0; site < levels.length; site++) {
            double wide = root * regional[site] * deviates.widths[site];
            double narrow = root * own[site];
            double probit = centre[site] * Math.sqrt(1 + loaded[site] + wide * wide)
                    + levels[site]
                    + wide * deviates.regional[site];
            levels[site] = Probit.level(probit * Math.sqrt(1 + narrow * narrow) + narrow * deviates.own[site]);
        }
        return levels;
    }
}
