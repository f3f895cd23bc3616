package org.evimeth.power;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Factors that undo the bias of {@link Variation}, whose normal residuals only approximate skewed levels and few reads.
 * As in a parametric bootstrap, the pilot is made again from what was learnt, and learnt from again.
 *
 * @param regional for the variances of tiles and the squares of their loadings
 * @param own for those of single sites
 */
record Correction(double regional, double own) {
    private static final Correction NONE = new Correction(1, 1);

    /** A small pilot is made again until it has had this many sites. */
    private static final int SITES = 50_000;

    private static final int MOST_ROUNDS = 8;

    static Correction of(Variation learnt, Libraries libraries, int threads) {
        Pilot pilot = learnt.pilot;
        if (pilot.freedom() == 0) {
            return NONE;
        }
        int rounds = Math.max(1, Math.min(MOST_ROUNDS, SITES / pilot.sites.size()));
        double regional = 0;
        double own = 0;
        for (int round = 0; round < rounds; round++) {
            Variation again = new Variation(
                    remade(learnt, libraries, new Seeds(0).of("correction", round)), learnt.traits, threads);
            regional += regionalSpread(again) / rounds;
            own += ownSpread(again) / rounds;
        }
        return new Correction(Math.pow(regionalSpread(learnt) / regional, 2), Math.pow(ownSpread(learnt) / own, 2));
    }

    /** The pilot's people with their own depths, factors and scores, and new levels and reads. */
    private static Pilot remade(Variation learnt, Libraries libraries, Seeds seeds) {
        Population population = new Population(learnt, NONE, seeds.draws());
        int[][] methylated = new int[learnt.pilot.people()][];
        Arrays.setAll(methylated, person -> {
            Population.Deviates deviates = population.deviates(seeds.of("person", person), 0);
            Arrays.setAll(deviates.scores(), axis -> learnt.traits.axes().get(axis)[person]);
            double[] levels = population.levels(deviates, learnt.traits.factors()[person]);
            return libraries.methylated(levels, learnt.pilot.depth[person], seeds.of("reads", person));
        });
        return learnt.pilot.with(methylated);
    }

    private static double regionalSpread(Variation variation) {
        return IntStream.range(0, variation.tiles.length - 1)
                .mapToDouble(tile -> (variation.tiles[tile + 1] - variation.tiles[tile])
                        * Math.sqrt(variation.regional.mean(tile)
                                + variation.loadings.stream()
                                        .mapToDouble(axis -> axis.meanSquare(tile))
                                        .sum()))
                .sum();
    }

    private static double ownSpread(Variation variation) {
        return IntStream.range(0, variation.levels.length)
                .mapToDouble(site -> Math.sqrt(variation.own.mean(site)))
                .sum();
    }
}
