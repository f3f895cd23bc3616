package org.evimeth.power;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.evimeth.call.evidence.EvidenceModel;
import org.evimeth.io.Parallel;
import org.evimeth.stats.Span;
import org.evimeth.stats.VarianceMixture;
import org.evimeth.stats.Vectors;

/**
 * How people vary at each place of a pilot, in three parts: along each hidden axis, over a tile of sites, and at single
 * sites. Each variance is a multiple of p(1 − p), and has a posterior of its own.
 */
public final class Variation {
    private static final int TILE_SITES = 16;
    /** The variances of places between two of these levels share a prior. */
    private static final double[] LEVELS = {0.03, 0.1, 0.3, 0.7, 0.9};

    /** The shares of people's tiles that may be far out, as rare genotypes make them. The likeliest is taken. */
    private static final double[] OUTLYING = {0, 0.02, 0.05, 0.1};

    final Pilot pilot;
    final Traits traits;
    /** The planned controls' mean level at each site. */
    final double[] levels;
    /** Each tile's first site, and then the number of sites. */
    final int[] tiles;

    final VarianceMixture regional;
    final VarianceMixture own;
    final List<Loadings> loadings;

    private final List<int[]> groups;
    private final List<double[]> explained = new ArrayList<>();

    /** Learns it. The result does not depend on the number of threads. */
    public Variation(Pilot pilot, Traits traits, int threads) {
        this.pilot = pilot;
        this.traits = traits;
        levels = pilot.levels(pilot.arms[0]);
        groups = pilot.groups.stream()
                .distinct()
                .map(group -> pilot.members(List.of(group)))
                .toList();
        explained.addAll(pilot.design.matrix().nuisance());
        explained.addAll(pilot.design.matrix().tested());
        tiles = tiles(pilot.sites);
        int count = tiles.length - 1;
        int[] strata = IntStream.range(0, count)
                .map(tile -> stratum(StatUtils.mean(levels, tiles[tile], tiles[tile + 1] - tiles[tile])))
                .toArray();

        loadings = traits.axes().stream().map(axis -> new Loadings(strata)).toList();
        List<Residuals.Seen> means =
                Parallel.map(threads, count, tile -> residuals(tile).means());
        regional = Parallel.map(threads, OUTLYING.length, share -> fitTiles(means, strata, OUTLYING[share])).stream()
                .max(Comparator.comparingDouble(Fitted::logLikelihood))
                .orElseThrow()
                .mixture;
        Parallel.map(threads, count, tile -> observeLoadings(tile, means.get(tile)));
        loadings.forEach(Loadings::fit);
        own = new VarianceMixture(levels.length, 0);
        Parallel.map(threads, count, this::observeSites);
        own.fit(
                Arrays.stream(levels).mapToInt(Variation::stratum).toArray(),
                traits.noise().ownDispersion());
    }

    private static int[] tiles(PilotSites sites) {
        IntStream.Builder starts = IntStream.builder();
        for (int site = 0, start = 0; site < sites.size(); site++) {
            if (sites.gap[site] > PilotSites.WIDEST_GAP || site == start + TILE_SITES) {
                starts.add(site);
                start = site;
            }
        }
        return starts.add(sites.size()).build().toArray();
    }

    private static int stratum(double level) {
        return Math.abs(Arrays.binarySearch(LEVELS, level) + 1);
    }

    private Residuals residuals(int tile) {
        return new Residuals(pilot, traits, groups, tiles[tile], tiles[tile + 1]);
    }

    private record Fitted(VarianceMixture mixture, double logLikelihood) {}

    private Fitted fitTiles(List<Residuals.Seen> means, int[] strata, double outlying) {
        VarianceMixture mixture = new VarianceMixture(strata.length, outlying);
        for (int tile = 0; tile < strata.length; tile++) {
            Span span = span(means.get(tile)::variance);
            span.addAll(traits.axes());
            observe(mixture, tile, means.get(tile), span);
        }
        return new Fitted(mixture, mixture.fit(strata, EvidenceModel.USUAL_DISPERSION / 2));
    }

    private int observeLoadings(int tile, Residuals.Seen means) {
        IntToDoubleFunction variance = person -> means.known()[person] + means.factors()[person] * regional.mean(tile);
        for (int axis = 0; axis < loadings.size(); axis++) {
            List<double[]> others = new ArrayList<>(traits.axes());
            double[] scores = others.remove(axis);
            Span span = span(variance);
            span.addAll(others);
            double[] rest = span.residual(scores);
            loadings.get(axis).observe(tile, Vectors.dot(rest, span.residual(means.values())), Vectors.dot(rest, rest));
        }
        return tile;
    }

    private int observeSites(int tile) {
        double[] shared = new double[pilot.people()];
        Arrays.setAll(shared, person -> traits.factors()[person] * regional.mean(tile));
        for (int axis = 0; axis < loadings.size(); axis++) {
            double square = loadings.get(axis).meanSquare(tile);
            for (int person = 0; person < shared.length; person++) {
                shared[person] += square * Math.pow(traits.axes().get(axis)[person], 2);
            }
        }
        Residuals residuals = residuals(tile);
        for (int site = tiles[tile]; site < tiles[tile + 1]; site++) {
            Residuals.Seen seen = residuals.site(site - tiles[tile], shared);
            observe(own, site, seen, span(seen::variance));
        }
        return tile;
    }

    /** What the design explains, among values with these variances. */
    private Span span(IntToDoubleFunction variance) {
        double[] scale = new double[pilot.people()];
        Arrays.setAll(scale, person -> 1 / Math.sqrt(variance.applyAsDouble(person)));
        Span span = new Span(pilot.design.matrix().blocks(), scale);
        span.addAll(explained);
        return span;
    }

    /** Each residual counts by what its leverage leaves it, which with equal weights is the restricted likelihood. */
    private static void observe(VarianceMixture mixture, int item, Residuals.Seen seen, Span span) {
        double[] residuals = span.residual(seen.values());
        double[] leverages = span.leverages();
        for (int person = 0; person < residuals.length; person++) {
            double left = 1 - leverages[person];
            if (Double.isFinite(seen.known()[person]) && left > 1e-6) {
                double square = residuals[person] * residuals[person] * seen.variance(person) / left;
                mixture.observe(item, square, seen.known()[person], seen.factors()[person], left);
            }
        }
    }
}
