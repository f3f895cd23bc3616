package org.evimeth.call.evidence.moderated;

import java.util.Arrays;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.Layout;
import org.evimeth.stats.series.VarianceChain;

/** Cuts a table into tiles, and follows the size of the regional noise through their residuals. */
final class LocalVariance {
    private static final int TILE_SITES = 4;
    private static final int MOST_TILE_SITES = 32;

    /** A tile is at least a read long where it can be, so that neighbouring tiles share few reads. */
    private static final int TILE_BASES = 150;

    private static final int TILE_GAP = 600;

    private final Layout layout;
    private final int[] bounds;
    private final VarianceChain chain;

    /** By series and tile; the series are the residual directions and then the tested columns. */
    private final double[][] z;

    private final double[] energy;
    private final int[] df;

    LocalVariance(Layout layout, SiteTable sites, WindowFits fits, double length) {
        this.layout = layout;
        bounds = tiles(sites.position(), sites.size());
        int tiles = bounds.length - 1;
        int[] middle = new int[tiles];
        double[] share = new double[tiles];
        z = new double[layout.directions() + layout.testedDf()][tiles];
        df = new int[tiles];
        for (int first = 0; first < tiles; first += fits.capacity()) {
            int count = Math.min(fits.capacity(), tiles - first);
            fits.fit(
                    Arrays.copyOfRange(bounds, first, first + count),
                    Arrays.copyOfRange(bounds, first + 1, first + count + 1),
                    count);
            System.arraycopy(fits.share(), 0, share, first, count);
            for (int series = 0; series < z.length; series++) {
                int column = series - layout.directions();
                double[] values = column < 0 ? fits.direction(series) : fits.tested(column);
                double[] present = column < 0 ? fits.directionPresent(series) : fits.testedPrecision(column);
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
        energy = chain.energy(0, layout.directions());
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

    /** One round of fitting the chain: adds to the levels' occupancy, and returns the log likelihood. */
    double tally(double[] levels, double persistence, double[] occupancy) {
        chain.smooth(energy, df, levels, persistence, occupancy);
        return chain.logLikelihood();
    }

    /** Running sums over sites of the factor λ, from all residual directions. */
    double[] forContrast(double[] levels, double persistence) {
        return smooth(energy, df, levels, persistence);
    }

    /** The same without one direction. */
    double[] without(int direction, double[] levels, double persistence) {
        double[] combination = new double[layout.directions()];
        combination[direction] = 1;
        double[] rest = energy.clone();
        chain.remove(rest, 0, combination);
        int[] restDf = df.clone();
        for (int t = 0; t < restDf.length; t++) {
            restDf[t] -= Double.isNaN(z[direction][t]) ? 0 : 1;
        }
        return smooth(rest, restDf, levels, persistence);
    }

    /** The same for a decoy, which trades places with the real contrast so that under the null the two are alike. */
    double[] forDecoy(int decoy, double[] levels, double persistence) {
        double[] traded = energy.clone();
        for (int column = 0; column < layout.testedDf(); column++) {
            chain.remove(traded, 0, layout.decoy(decoy)[column]);
            chain.borrow(traded, layout.directions() + column);
        }
        return smooth(traded, df, levels, persistence);
    }

    private double[] smooth(double[] squares, int[] freedom, double[] levels, double persistence) {
        double[] factor = chain.smooth(squares, freedom, levels, persistence, new double[VarianceChain.LEVELS]);
        double[] sums = new double[bounds[factor.length] + 1];
        double sum = 0;
        for (int t = 0; t < factor.length; t++) {
            for (int i = bounds[t]; i < bounds[t + 1]; i++) {
                sum += factor[t];
                sums[i + 1] = sum;
            }
        }
        return sums;
    }
}
