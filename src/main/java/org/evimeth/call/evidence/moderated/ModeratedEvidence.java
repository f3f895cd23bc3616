package org.evimeth.call.evidence.moderated;

import java.util.Arrays;
import org.evimeth.call.data.Pooled;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.Evidence;
import org.evimeth.call.evidence.Layout;
import org.evimeth.call.evidence.SiteScores;
import org.evimeth.call.evidence.Spread;
import org.evimeth.call.evidence.WindowTests;
import org.evimeth.stats.BatchRegression;
import org.evimeth.stats.RatioTail;
import org.evimeth.stats.VariancePrior;
import org.evimeth.stats.Vectors;

/**
 * The evidence of a study with replicates: a moderated t statistic. Its variance is the window's own residual variance,
 * shrunk towards what the genome and the window's surroundings predict.
 */
final class ModeratedEvidence implements Evidence {
    /** Below this |t| the skewness of counts cannot matter. */
    private static final double SKEW_MATTERS = 2;

    private final Layout layout;
    private final SiteTable sites;
    private final Pooled pooled;
    private final Stratum[] strata;
    private final WindowFits fits;
    private final WindowTests result;

    /** By contrast, running sums of the local factor on the regional variance. */
    private final double[][] local;

    private final double[] priorSquares;
    private final double[] needed;
    private final double[] testedSquares;
    private final double[] decoySquares;
    private final double[] coordinate;
    private final double[] precision;

    /** Whether every sample has reads in every window of the batch. */
    private boolean complete;

    /** Prepares the tests of one table. */
    ModeratedEvidence(Layout layout, SiteTable sites, Pooled pooled, ModeratedModel model) {
        this.layout = layout;
        this.sites = sites;
        this.pooled = pooled;
        strata = model.strata.toArray(new Stratum[0]);
        Standardised scaled = new Standardised(sites, pooled, layout.groups(), false);
        fits = new WindowFits(layout, sites, scaled, model.dispersion, model.sharedReads);
        LocalVariance variance = new LocalVariance(layout, sites, fits, model.dispersion.length());
        local = new double[1 + layout.decoys()][];
        local[0] = variance.forContrast(model.localLevels, model.persistence);
        for (int decoy = 0; decoy < layout.decoys(); decoy++) {
            local[1 + decoy] = variance.forDecoy(decoy, model.localLevels, model.persistence);
        }
        int capacity = fits.capacity();
        result = new WindowTests(local.length, capacity);
        priorSquares = new double[capacity];
        needed = new double[capacity];
        testedSquares = new double[capacity];
        decoySquares = new double[capacity];
        coordinate = new double[capacity];
        precision = new double[capacity];
    }

    @Override
    public int contrasts() {
        return local.length;
    }

    @Override
    public int testedDf() {
        return layout.testedDf();
    }

    @Override
    public int capacity() {
        return fits.capacity();
    }

    @Override
    public WindowTests test(int[] start, int[] end, int count, int wanted, double least) {
        fits.fit(start, end, count);
        Arrays.fill(testedSquares, 0);
        Arrays.fill(precision, 0);
        for (int column = 0; column < testedDf(); column++) {
            Vectors.addProduct(testedSquares, fits.tested(column), fits.tested(column), count);
            Vectors.addScaled(precision, 1.0 / testedDf(), fits.testedPrecision(column), count);
        }
        choosePriors(start, end, count, least);
        System.arraycopy(precision, 0, result.precision()[0], 0, count);
        moderate(0, fits.tested(0), testedSquares, start, end, count);
        for (int window = 0; window < count; window++) {
            if (Math.abs(result.t()[0][window]) > SKEW_MATTERS) {
                result.t()[0][window] *= skewCorrection(pooled.reads(start[window], end[window]));
            }
        }
        for (int contrast = 1; contrast < wanted; contrast++) {
            project(contrast, count);
            moderate(contrast, coordinate, decoySquares, start, end, count);
        }
        return result;
    }

    /** Also finds the square that a coordinate needs for its |t| to reach {@code least} where λ is at its lowest. */
    private void choosePriors(int[] start, int[] end, int count, double least) {
        double[] share = fits.share();
        int first = 0;
        int size = 0;
        complete = true;
        for (int window = 0; window < count; window++) {
            if (end[window] - start[window] != size) {
                size = end[window] - start[window];
                first = strata.length - 1;
                while (strata[first].sites() > size) {
                    first--;
                }
            }
            int stratum = first;
            while (strata[stratum].share() > share[window]) {
                stratum--;
            }
            VariancePrior prior = strata[stratum].prior();
            int residuals = (int) (fits.df()[window] + 0.5);
            complete &= residuals == layout.residualDf();
            priorSquares[window] = prior.df() * prior.scale();
            result.df()[window] = prior.df() + residuals;
            double all = priorSquares[window] * (1 - share[window]) + fits.squares()[window] + testedSquares[window];
            needed[window] = all * least * least / (result.df()[window] + least * least);
        }
    }

    /** A decoy's coordinates, rescaled to variance 1 where some of its directions are missing. */
    private void project(int contrast, int count) {
        Arrays.fill(decoySquares, 0);
        for (double[] combination : layout.decoy(contrast - 1)) {
            Arrays.fill(coordinate, 0);
            for (int direction = 0; direction < combination.length; direction++) {
                Vectors.addScaled(coordinate, combination[direction], fits.direction(direction), count);
            }
            System.arraycopy(precision, 0, result.precision()[contrast], 0, count);
            for (int window = 0; !complete && window < count; window++) {
                if (fits.df()[window] < layout.residualDf()) {
                    rescale(combination, window, result.precision()[contrast]);
                }
            }
            Vectors.addProduct(decoySquares, coordinate, coordinate, count);
        }
    }

    private void rescale(double[] combination, int window, double[] decoyPrecision) {
        double coverage = 0;
        for (int direction = 0; direction < combination.length; direction++) {
            coverage += combination[direction] * combination[direction] * fits.directionPresent(direction)[window];
        }
        if (coverage > 1e-9) {
            coordinate[window] /= Math.sqrt(coverage);
        } else {
            decoyPrecision[window] = 0;
        }
    }

    /** For a decoy the real contrast takes its place among the residuals; for the real one the two terms cancel. */
    private void moderate(int contrast, double[] signed, double[] ownSquares, int[] start, int[] end, int count) {
        double[] sums = local[contrast];
        double[] t = result.t()[contrast];
        double[] moderated = result.precision()[contrast];
        boolean omnibus = testedDf() > 1;
        Arrays.fill(t, 0);
        for (int window = 0; window < count; window++) {
            if (ownSquares[window] >= needed[window]) {
                double factor = (sums[end[window]] - sums[start[window]]) / (end[window] - start[window]);
                double residual = Math.abs(fits.squares()[window] + (testedSquares[window] - ownSquares[window]));
                double prior = priorSquares[window] * (1 + fits.share()[window] * (factor - 1));
                double perDeviation = Math.sqrt(result.df()[window] / (prior + residual));
                t[window] = (omnibus ? Math.sqrt(ownSquares[window]) : signed[window]) * perDeviation;
                moderated[window] *= perDeviation;
            }
        }
    }

    /**
     * Writes a contrast's coordinates in the last {@link #test}, before moderation: signed for one tested column, and
     * else their length.
     */
    void coordinates(int contrast, int count, double[] into, int offset) {
        if (contrast > 0) {
            project(contrast, count);
        }
        System.arraycopy(contrast == 0 ? fits.tested(0) : coordinate, 0, into, offset, count);
        for (int window = 0; testedDf() > 1 && window < count; window++) {
            into[offset + window] = Math.sqrt((contrast == 0 ? testedSquares : decoySquares)[window]);
        }
    }

    /**
     * A few rare reads in a shallow group give a pooled t far beyond their probability. Mixing in a third of the
     * unpooled variance, as the likelihood ratio does to first order, removes that. Equal depths give 1.
     */
    private static double skewCorrection(long[] reads) {
        double x = 0;
        double m = 0;
        for (int at = 0; at < reads.length; at += 2) {
            x += reads[at];
            m += reads[at + 1];
        }
        double least = 1;
        for (int at = 0; at < reads.length; at += 2) {
            double own = (double) reads[at + 1];
            if (own > 0 && own < m - own) {
                double pooledVariance = spread(x, m) * (1 / own + 1 / (m - own));
                double unpooled = spread((double) reads[at], own) / own + spread(x - reads[at], m - own) / (m - own);
                least = Math.min(least, 3 * pooledVariance / (2 * pooledVariance + unpooled));
            }
        }
        return Math.sqrt(least);
    }

    private static double spread(double x, double m) {
        return x * (m - x) / (m * m);
    }

    /**
     * Writes the power of each site's likelihood in its neighbours' weights: one over the number of sites that in effect
     * repeat its noise. The last {@link #test} must have been of these {@code count} single sites from {@code first}.
     */
    void tempering(int contrast, int first, int count, double[] into) {
        for (int window = 0, site = first; window < count; window++, site++) {
            double share = fits.share()[window];
            double regional = share * (local[contrast][site + 1] - local[contrast][site]);
            double all = 1 - share + regional;
            into[site] = all / (all + fits.regionalNeighbours(site) * regional);
        }
    }

    @Override
    public SiteScores sites(int from, int to, RatioTail tail, boolean wantP) {
        return new SiteRanking(tail, testedDf(), wantP).score(sites.position(), this, from, to);
    }

    @Override
    public Spread[] spread(int[] start, int[] end) {
        BatchRegression regression = layout.designRegression(start.length);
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
            spreads[window] =
                    df == 0 ? Spread.NONE : new Spread(Math.max(0, regression.leftoverSquares()[window]) / df, df);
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
}
