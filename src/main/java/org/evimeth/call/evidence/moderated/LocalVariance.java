package org.evimeth.call.evidence.moderated;

import java.util.Arrays;
import org.evimeth.call.data.SiteTable;
import org.evimeth.stats.Vectors;
import org.evimeth.stats.series.VarianceChain;

/**
 * Cuts a table into tiles, and follows the size of the regional noise through their residuals: the λ of methods (12). A
 * study with more residuals than its directions span has enough of them in every window, and takes λ = 1.
 */
final class LocalVariance {
    private static final int TILE_SITES = 4;
    private static final int MOST_TILE_SITES = 32;

    /** A tile is at least a read long where it can be, so that neighbouring tiles share few reads. */
    private static final int TILE_BASES = 150;

    private static final int TILE_GAP = 600;

    /**
     * Trading places with the real contrast adds at most this much to a tile of a decoy, in variances.
     * Else a true difference would hide the decoy's noise for kilobases around.
     */
    private static final double MOST_TRADED = 2;

    private final int size;
    private final int directions;
    private final int testedDf;
    private final int[] bounds;
    private final VarianceChain chain;

    /** By series and tile; the series are the residual directions and then the columns of each contrast. */
    private final double[][] z;

    private final double[] energy;
    private final int[] df;
    private double[] realEnergy = {};

    /** How well a chain fits the tiles, and the expected number of them at each level. */
    record Tally(double logLikelihood, double[] occupancy) {}

    /** The fits have all of the layout's directions. */
    LocalVariance(SiteTable sites, WindowFits fits, double length) {
        Regressors regressors = fits.regressors();
        size = sites.size();
        directions = regressors.directions();
        testedDf = regressors.layout().testedDf();
        bounds = tiles(sites.position(), regressors.layout().spansResiduals() ? size : 0);
        int tiles = bounds.length - 1;
        int[] middle = new int[tiles];
        double[] share = new double[tiles];
        z = new double[directions + regressors.contrasts() * testedDf][tiles];
        df = new int[tiles];
        for (int first = 0; first < tiles; first += fits.capacity()) {
            int count = Math.min(fits.capacity(), tiles - first);
            fits.fit(
                    Arrays.copyOfRange(bounds, first, first + count),
                    Arrays.copyOfRange(bounds, first + 1, first + count + 1),
                    count);
            System.arraycopy(fits.share(), 0, share, first, count);
            for (int series = 0; series < z.length; series++) {
                int column = series - directions;
                double[] values =
                        column < 0 ? fits.direction(series) : fits.tested(column / testedDf, column % testedDf);
                double[] present = column < 0
                        ? fits.directionPresent(series)
                        : fits.testedPrecision(column / testedDf, column % testedDf);
                for (int i = 0; i < count; i++) {
                    z[series][first + i] = present[i] > 0 ? values[i] : Double.NaN;
                    df[first + i] += column < 0 && present[i] > 0 ? 1 : 0;
                }
            }
        }
        for (int t = 0; t < tiles; t++) {
            middle[t] = (sites.position()[bounds[t]] + sites.position()[bounds[t + 1] - 1]) >>> 1;
        }
        chain = new VarianceChain(middle, share, z, length);
        energy = chain.energy(0, directions);
    }

    private static int[] tiles(int[] position, int size) {
        int[] bounds = new int[size + 1];
        int tiles = 0;
        for (int i = 1; i <= size; i++) {
            int first = bounds[tiles];
            if (i == size
                    || position[i] - position[i - 1] > TILE_GAP
                    || i - first == MOST_TILE_SITES
                    || (i - first >= TILE_SITES && position[i] - position[first] >= TILE_BASES)) {
                bounds[++tiles] = i;
            }
        }
        return Arrays.copyOf(bounds, tiles + 1);
    }

    /** One round of fitting the chain. */
    Tally tally(double[] levels, double persistence) {
        double[] occupancy = new double[VarianceChain.LEVELS];
        chain.smooth(energy, df, levels, persistence, occupancy);
        return new Tally(chain.logLikelihood(), occupancy);
    }

    /**
     * Running sums over sites of the factor λ. A decoy trades places with the real contrast, so that under the null the
     * two are alike.
     */
    double[] forContrast(int contrast, double[] levels, double persistence) {
        if (contrast == 0) {
            return smooth(energy, df, levels, persistence);
        }
        if (realEnergy.length == 0) {
            realEnergy = chain.energy(directions, directions + testedDf);
        }
        double[] traded = chain.energy(directions + contrast * testedDf, directions + (contrast + 1) * testedDf);
        trade(energy, realEnergy, traded, MOST_TRADED * testedDf);
        return smooth(traded, df, levels, persistence);
    }

    /** Replaces a decoy's own energy by that of its residuals. */
    private static void trade(double[] residuals, double[] real, double[] own, double most) {
        for (int at = 0; at < own.length; at++) {
            own[at] = Math.max(0, residuals[at] + Math.min(most, real[at] - own[at]));
        }
    }

    /** The same from all residual directions but one. */
    double[] without(int direction, double[] levels, double persistence) {
        double[] rest = energy.clone();
        Vectors.addScaled(rest, -1, chain.energy(direction, direction + 1), rest.length);
        int[] restDf = df.clone();
        for (int t = 0; t < restDf.length; t++) {
            restDf[t] -= Double.isNaN(z[direction][t]) ? 0 : 1;
        }
        return smooth(rest, restDf, levels, persistence);
    }

    private double[] smooth(double[] squares, int[] freedom, double[] levels, double persistence) {
        double[] factor = chain.smooth(squares, freedom, levels, persistence, new double[VarianceChain.LEVELS]);
        double[] sums = new double[size + 1];
        double sum = 0;
        for (int t = 0; t < factor.length; t++) {
            for (int i = bounds[t]; i < bounds[t + 1]; i++) {
                sum += factor[t];
                sums[i + 1] = sum;
            }
        }
        for (int i = bounds[factor.length]; i < size; i++) {
            sums[i + 1] = sums[i] + 1;
        }
        return sums;
    }
}
