package org.evimeth.call.evidence.moderated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.evimeth.call.data.Pooled;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.HiddenAxis;
import org.evimeth.call.evidence.SharedReads;
import org.evimeth.io.Parallel;
import org.evimeth.stats.VariancePrior;
import org.evimeth.stats.VariancePrior.HeldOut;
import org.evimeth.stats.Vectors;
import org.evimeth.stats.series.VarianceChain;
import org.evimeth.study.Groups;

/**
 * Learns the noise between replicates from residuals alone, in four steps: the usual variance, the hidden axes, how the
 * variance changes along the genome, and how well those predict a residual that was held out. The last step sets the
 * scale and the tails of the test, so it makes up for whatever the others get wrong.
 */
final class ReplicateFit {
    /** Each class of window sizes: its least size, and the size at which it is measured. */
    private static final int[][] SIZES = {{1, 1}, {2, 5}, {8, 11}, {17, 24}, {40, 56}, {100, 160}, {600, 900}};

    private static final double[] FIRST_LEVELS = {0.1, 0.2, 0.3, 0.25, 0.1, 0.04, 0.01};
    private static final double[] PERSISTENCES = {3000, 8000, 20_000};
    private static final int CHAIN_ROUNDS = 3;
    private static final int MOST_HELD_OUT = 3;
    /** The residuals that are held out for each class of size. */
    private static final int HELD_OUT = 36_000;

    private static final int COVERAGE_CLASSES = 4;
    private static final int LEAST_RESIDUALS = 100;

    private final Layout layout;
    private final List<SiteTable> tracts;
    private final int threads;
    private double[] levels = FIRST_LEVELS;
    private double persistence = PERSISTENCES[1];

    /** The usual variance, and each tract as it is scaled and weighted by that. */
    private record Usual(
            Dispersion dispersion, SharedReads sharedReads, List<Standardised> scaled, List<WindowMeans> means) {}

    private record Prepared(int size, WindowFits fits, LocalVariance variance) {}

    private record Residual(double coverage, HeldOut heldOut) {}

    ReplicateFit(Layout layout, List<SiteTable> tracts, int threads) {
        this.layout = layout;
        this.tracts = tracts;
        this.threads = threads;
    }

    ModeratedModel fit(AxisSearch search, long sites) {
        Usual plain = usual(List.of());
        List<HiddenAxis> axes =
                search.find(tracts, plain.scaled, plain.means, layout.hasNoisyGroup(plain.dispersion.bySample()));
        Usual usual = axes.isEmpty() ? plain : usual(axes);
        Regressors regressors = new Regressors(layout, axes, layout.directions().size(), List.of());
        List<Prepared> prepared = Parallel.map(threads, tracts.size(), r -> {
            WindowFits fits = new WindowFits(usual.means.get(r), regressors);
            return new Prepared(
                    tracts.get(r).size(),
                    fits,
                    new LocalVariance(tracts.get(r), fits, usual.dispersion().length()));
        });
        fitChain(prepared);
        return new ModeratedModel(
                layout,
                usual.sharedReads(),
                usual.dispersion(),
                levels,
                persistence,
                strata(prepared),
                axes,
                Decoys.of(layout, usual.dispersion(), sites));
    }

    /**
     * The axes' mean loadings are subtracted. Their random effects are not fitted here, or they would hide real noise.
     */
    private Usual usual(List<HiddenAxis> axes) {
        Groups groups = layout.groups();
        List<Standardised> scaled = Parallel.map(
                threads,
                tracts.size(),
                r -> new Standardised(tracts.get(r), new Pooled(tracts.get(r), groups), groups, axes, true));
        DispersionFit.Result fit = new DispersionFit(layout, tracts, scaled, threads).fit();
        List<WindowMeans> means = Parallel.map(
                threads,
                tracts.size(),
                r -> new WindowMeans(tracts.get(r), scaled.get(r), fit.dispersion(), fit.sharedReads()));
        return new Usual(fit.dispersion(), fit.sharedReads(), scaled, means);
    }

    /** Expectation–maximisation for the levels, with the persistence chosen by likelihood half-way. */
    private void fitChain(List<Prepared> prepared) {
        for (int round = 0; round < CHAIN_ROUNDS; round++) {
            double[] known = levels;
            double best = Double.NEGATIVE_INFINITY;
            for (double candidate : round == 1 ? PERSISTENCES : new double[] {persistence}) {
                double[] occupancy = new double[VarianceChain.LEVELS];
                Vectors.addScaled(occupancy, 200, FIRST_LEVELS, occupancy.length);
                double logLikelihood = 0;
                for (LocalVariance.Tally tally : Parallel.map(
                        threads, prepared.size(), r -> prepared.get(r).variance.tally(known, candidate))) {
                    logLikelihood += tally.logLikelihood();
                    Vectors.addScaled(occupancy, 1, tally.occupancy(), occupancy.length);
                }
                if (logLikelihood > best) {
                    best = logLikelihood;
                    persistence = candidate;
                    double total = Arrays.stream(occupancy).sum();
                    levels =
                            Arrays.stream(occupancy).map(count -> count / total).toArray();
                }
            }
        }
    }

    private List<Stratum> strata(List<Prepared> prepared) {
        int sites = prepared.stream().mapToInt(Prepared::size).sum();
        List<List<List<Residual>>> byTract =
                Parallel.map(threads, prepared.size(), r -> holdOut(prepared.get(r), sites));
        List<List<Stratum>> bySize = Parallel.map(threads, SIZES.length, size -> {
            List<Residual> residuals = new ArrayList<>();
            byTract.forEach(tract -> residuals.addAll(tract.get(size)));
            return strata(SIZES[size][0], residuals);
        });
        List<Stratum> strata = new ArrayList<>();
        VariancePrior last = new VariancePrior(4, 1.5);
        for (int size = 0; size < SIZES.length; size++) {
            // Windows longer than the fit has seen rest mostly on their own residuals.
            Stratum cautious = new Stratum(
                    SIZES[size][0], 0, new VariancePrior(Math.max(1, Math.min(4, last.df() - 1)), last.scale()));
            strata.addAll(bySize.get(size).isEmpty() ? List.of(cautious) : bySize.get(size));
            last = strata.get(strata.size() - 1).prior();
        }
        return strata;
    }

    /** Splits one class's residuals by the share of the units with reads, as far as their number allows. */
    private static List<Stratum> strata(int sites, List<Residual> residuals) {
        List<Stratum> strata = new ArrayList<>();
        List<Residual> rest = residuals;
        double from = 0;
        for (int part = 1; part < COVERAGE_CLASSES; part++) {
            double cut = (double) part / COVERAGE_CLASSES;
            List<Residual> below =
                    rest.stream().filter(residual -> residual.coverage < cut).toList();
            if (Math.min(below.size(), rest.size() - below.size()) >= LEAST_RESIDUALS) {
                strata.add(new Stratum(sites, from, prior(below)));
                rest = rest.stream()
                        .filter(residual -> residual.coverage >= cut)
                        .toList();
                from = cut;
            }
        }
        if (rest.size() >= LEAST_RESIDUALS) {
            strata.add(new Stratum(sites, from, prior(rest)));
        }
        return strata;
    }

    private static VariancePrior prior(List<Residual> residuals) {
        return VariancePrior.fit(residuals.stream().map(Residual::heldOut).toArray(HeldOut[]::new));
    }

    /** By class of size, a tract's windows with each of a few directions held out in turn. */
    private List<List<Residual>> holdOut(Prepared tract, int allSites) {
        double[][] local =
                new double[Math.min(MOST_HELD_OUT, layout.directions().size())][];
        Arrays.setAll(local, direction -> tract.variance.without(direction, levels, persistence));
        List<List<Residual>> bySize = new ArrayList<>();
        int[] start = new int[tract.fits.capacity()];
        int[] end = new int[start.length];
        for (int[] sizes : SIZES) {
            int size = sizes[1];
            int stride = Math.max(size, allSites * local.length / HELD_OUT);
            List<Residual> residuals = new ArrayList<>();
            int next = 0;
            while (next + size <= tract.size) {
                int count = 0;
                for (; count < start.length && next + size <= tract.size; next += stride) {
                    start[count] = next;
                    end[count++] = next + size;
                }
                tract.fits.fit(start, end, count);
                for (int i = 0; i < count; i++) {
                    collect(tract.fits, i, local, start[i], end[i], residuals);
                }
            }
            bySize.add(residuals);
        }
        return bySize;
    }

    private void collect(WindowFits fits, int i, double[][] local, int from, int to, List<Residual> into) {
        for (int direction = 0; direction < local.length; direction++) {
            if (fits.directionPresent(direction)[i] > 0) {
                double z = fits.direction(direction)[i];
                double share = fits.share()[i];
                double factor = (local[direction][to] - local[direction][from]) / (to - from);
                double others = Math.max(0, fits.squares()[i] - z * z);
                into.add(new Residual(
                        layout.coverage(fits.df()[i]),
                        new HeldOut(z * z, 1 + share * (factor - 1), others, (int) (fits.df()[i] - 0.5))));
            }
        }
    }
}
