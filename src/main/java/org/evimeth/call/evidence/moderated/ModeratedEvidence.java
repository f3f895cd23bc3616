package org.evimeth.call.evidence.moderated;

import java.util.Arrays;
import java.util.stream.Stream;
import org.evimeth.call.data.Coverage;
import org.evimeth.call.data.Pooled;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.Evidence;
import org.evimeth.call.evidence.SiteEffects;
import org.evimeth.call.evidence.SiteEstimates;
import org.evimeth.call.evidence.SiteScores;
import org.evimeth.call.evidence.Spread;
import org.evimeth.call.evidence.StudentTests;
import org.evimeth.call.evidence.WindowTests;
import org.evimeth.stats.RatioTail;
import org.evimeth.stats.VariancePrior;
import org.evimeth.stats.Vectors;

/**
 * The moderated t of methods (13), for the real contrast and for each decoy. Its variance is the window's own residual
 * variance, shrunk towards what the genome and the window's surroundings predict.
 */
final class ModeratedEvidence implements Evidence {

    private final Layout layout;
    private final SiteTable sites;
    /** By contrast: see {@link Layout#asymmetry}. */
    private final double[] asymmetry;

    final Coverage coverage;
    private final int siteDecoys;
    private final Stratum[] strata;
    private final WindowMeans means;
    private final WindowFits fits;
    private final WindowTests result;

    /** By contrast, running sums of the local factor on the regional variance. */
    private final double[][] local;

    /** By contrast, the sum of its squared coordinates in each window of the batch. */
    private final double[][] ownSquares;

    private final double[] priorSquares;
    private final double[] needed;
    private final double[] precision;
    private final int[] listed;

    /** The regressors have no directions. */
    ModeratedEvidence(Regressors regressors, SiteTable sites, Pooled pooled, ModeratedModel model) {
        layout = regressors.layout();
        this.sites = sites;
        coverage = pooled.coverage();
        double[] reads = new double[sites.samples()];
        Arrays.setAll(reads, unit -> (double) sites.reads(unit));
        asymmetry = Stream.concat(Stream.of(layout.tested()), regressors.decoys().stream())
                .mapToDouble(contrast -> layout.asymmetry(contrast, reads))
                .toArray();
        siteDecoys = model.decoys.forSites();
        strata = model.strata.toArray(new Stratum[0]);
        Standardised scaled = new Standardised(sites, pooled, layout.groups(), regressors.axes(), false);
        means = new WindowMeans(sites, scaled, model.dispersion, model.sharedReads);
        fits = new WindowFits(means, regressors);
        LocalVariance variance = new LocalVariance(
                sites,
                new WindowFits(
                        means, regressors.withDirections(layout.directions().size())),
                model.dispersion.length());
        local = new double[regressors.contrasts()][];
        Arrays.setAll(local, contrast -> variance.forContrast(contrast, model.localLevels, model.persistence));
        int capacity = fits.capacity();
        result = new StudentTests(local.length, capacity);
        ownSquares = new double[local.length][capacity];
        priorSquares = new double[capacity];
        needed = new double[capacity];
        precision = new double[capacity];
        listed = new int[capacity];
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
        Vectors.clear(precision, precision.length);
        for (int column = 0; column < testedDf(); column++) {
            Vectors.addScaled(precision, 1.0 / testedDf(), fits.testedPrecision(0, column), count);
        }
        for (int contrast = 0; contrast < contrasts(); contrast++) {
            Vectors.multiply(ownSquares[contrast], fits.tested(contrast, 0), fits.tested(contrast, 0), count);
            for (int column = 1; column < testedDf(); column++) {
                Vectors.addProduct(
                        ownSquares[contrast], fits.tested(contrast, column), fits.tested(contrast, column), count);
            }
        }
        choosePriors(start, end, count, least);
        for (int contrast = 0; contrast < wanted; contrast++) {
            moderate(contrast, start, end, count, least);
        }

        return result;
    }

    /** Also finds the square that a coordinate needs for its |t| to reach {@code least} where λ is at its lowest. */
    private void choosePriors(int[] start, int[] end, int count, double least) {
        double[] share = fits.share();
        int first = 0;
        int size = 0;
        for (int window = 0; window < count; window++) {
            if (end[window] - start[window] != size) {
                size = end[window] - start[window];
                first = strata.length - 1;
                while (strata[first].sites() > size) {
                    first--;
                }
            }
            int stratum = first;
            while (strata[stratum].coverage() > layout.coverage(fits.df()[window])) {
                stratum--;
            }
            VariancePrior prior = strata[stratum].prior();
            priorSquares[window] = prior.df() * prior.scale();
            result.df()[window] = prior.df() + (int) (fits.df()[window] + 0.5);
            double all = priorSquares[window] * (1 - share[window]) + fits.squares()[window] + ownSquares[0][window];
            needed[window] = all * least * least / (result.df()[window] + least * least);
        }
    }

    /**
     * For a decoy the real contrast takes its place among the residuals. A decoy has the real contrast's precision
     * wherever it can be tested, so that equal values of t give equal evidence.
     */
    private void moderate(int contrast, int[] start, int[] end, int count, double least) {
        double[] sums = local[contrast];
        double[] own = ownSquares[contrast];
        double[] signed = fits.tested(contrast, 0);
        double[] testable = fits.testedPrecision(contrast, 0);
        double[] t = result.t()[contrast];
        double[] moderated = result.precision()[contrast];
        boolean omnibus = testedDf() > 1;
        double[] squares = fits.squares();
        double[] share = fits.share();
        double[] real = ownSquares[0];
        int[] df = result.df();
        Vectors.clear(t, t.length);
        System.arraycopy(precision, 0, moderated, 0, count);
        int strong = 0;
        for (int window = 0; window < count; window++) {
            if (contrast > 0 && !(testable[window] > 0)) {
                moderated[window] = 0;
            }
            // Which windows are strong is a matter of chance, so they are listed without a branch.
            listed[strong] = window;
            strong += 1 - (int) (Double.doubleToRawLongBits(own[window] - needed[window]) >>> 63);
        }
        for (int i = 0; i < strong; i++) {
            int window = listed[i];
            double factor = (sums[end[window]] - sums[start[window]]) / (end[window] - start[window]);
            double residual = Math.abs(squares[window] + (real[window] - own[window]));
            double prior = priorSquares[window] * (1 + share[window] * (factor - 1));
            double perDeviation = Math.sqrt(df[window] / (prior + residual));
            t[window] = (omnibus ? Math.sqrt(own[window]) : signed[window]) * perDeviation;
            moderated[window] *= perDeviation;
        }
        for (int i = 0; i < strong && asymmetry[contrast] != 0; i++) {
            int window = listed[i];
            // The correction only lowers |t|.
            if (testable[window] > 0 && Math.abs(t[window]) >= least) {
                double skew = asymmetry[contrast] * means.skewness(start[window], end[window]);
                t[window] *= unskewed(skew * signed[window] / testable[window]);
            }
        }
    }

    /**
     * A few rare reads in a small group give a t far beyond its probability. Methods (14) turns Pearson's residual into
     * the deviance residual, for a Poisson count that exceeds its mean by this share.
     */
    static double unskewed(double excess) {
        if (excess < 1e-4) {
            return 1;
        }
        // With u rounded as 1 + u is, the log is as accurate as log1p, which is a slow native call.
        double ratio = 1 + excess;
        return Math.sqrt(2 * (ratio * Math.log(ratio) - (ratio - 1))) / (ratio - 1);
    }

    /** Writes each contrast's estimates in the last {@link #test}, which was of single sites from {@code first}: signed
     * for one tested column, and else the part of their length that noise does not explain.
     */
    void keepEstimates(int first, int count, SiteEstimates into) {
        System.arraycopy(precision, 0, into.precision(), first, count);
        for (int contrast = 0; contrast < contrasts(); contrast++) {
            double[] deviates = into.deviates()[contrast];
            System.arraycopy(fits.tested(contrast, 0), 0, deviates, first, count);
            for (int window = 0; testedDf() > 1 && window < count; window++) {
                deviates[first + window] = precision[window] > 0 ? deviate(Math.sqrt(ownSquares[contrast][window])) : 0;
            }
        }
    }

    /**
     * Writes the real contrast's coefficients in the last {@link #test}, from {@code offset} on; NaN where it has none.
     */
    void keepCoefficients(int offset, int count, SiteEffects into) {
        double[] coordinate = fits.tested(0, 0);
        for (int window = Math.max(0, -offset); window < Math.min(count, into.df().length - offset); window++) {
            into.estimate()[offset + window] =
                    precision[window] > 0 ? coordinate[window] / precision[window] : Double.NaN;
            into.error()[offset + window] = 1 / result.precision()[0][window];
            into.df()[offset + window] = result.df()[window];
        }
    }

    /** An omnibus statistic has no sign; Fisher's square root makes it about normal. */
    double deviate(double t) {
        return testedDf() == 1 ? t : Math.sqrt(2) * t - Math.sqrt(2.0 * testedDf() - 1);
    }

    /**
     * Writes the power of each site's likelihood in its neighbours' weights: one over the number of sites that in
     * effect repeat its noise. The last {@link #test} must have been of these single sites.
     */
    void tempering(int contrast, int first, int count, double[] into) {
        for (int window = 0, site = first; window < count; window++, site++) {
            double share = fits.share()[window];
            double regional = share * (local[contrast][site + 1] - local[contrast][site]);
            double all = 1 - share + regional;
            into[site] = all / (all + means.regionalNeighbours(site) * regional);
        }
    }

    @Override
    public SiteScores sites(int from, int to, RatioTail tail, boolean wantP) {
        return new SiteRanking(this, sites.position(), tail, from, to).score(siteDecoys, wantP);
    }

    @Override
    public Spread[] spread(int[] start, int[] end) {
        return Spread.of(layout.matrix(), sites, start, end);
    }
}
