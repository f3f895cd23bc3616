package org.evimeth.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;

class BatchRegressionTest {
    private static final int[] BLOCKS = {0, 0, 0, 1, 1, 2, 2, 2};
    private static final double[][] COLUMNS = {{0.3, -1, 0.5, 1, 0, -0.2, 0.9, 0.1}, {0, 1, 1, 0, 1, 0, 0, 1}};
    private static final int FITS = 200;

    @Test
    void agreesWithTheSingularValueDecompositionWhateverIsMissing() {
        Random random = new Random(1);
        double[][] weight = new double[BLOCKS.length][FITS];
        double[][] y = new double[BLOCKS.length][FITS];
        BatchRegression regression = new BatchRegression(COLUMNS, BLOCKS, FITS);
        regression.begin(FITS);
        for (int j = 0; j < BLOCKS.length; j++) {
            for (int fit = 0; fit < FITS; fit++) {
                weight[j][fit] = random.nextDouble() < 0.3 ? 0 : 0.1 + 30 * random.nextDouble();
                y[j][fit] = random.nextGaussian();
            }
            regression.add(j, weight[j], y[j]);
        }
        regression.solve();
        for (int fit = 0; fit < FITS; fit++) {
            double[] without = squaresAndDf(weight, y, fit, 1);
            double[] with = squaresAndDf(weight, y, fit, 2);
            assertThat(regression.leftoverSquares()[fit]).isCloseTo(with[0], within(1e-7));
            assertThat(regression.leftoverFreedom()[fit]).isEqualTo(with[1]);
            assertThat(Math.pow(regression.coordinate(1)[fit], 2)).isCloseTo(without[0] - with[0], within(1e-7));
            assertThat(regression.present(1)[fit]).isEqualTo(without[1] - with[1]);
        }
    }

    private static double[] squaresAndDf(double[][] weight, double[][] y, int fit, int columns) {
        RealMatrix x = new Array2DRowRealMatrix(BLOCKS.length, 3 + columns);
        RealVector response = new ArrayRealVector(BLOCKS.length);
        int present = 0;
        for (int j = 0; j < BLOCKS.length; j++) {
            double root = Math.sqrt(weight[j][fit]);
            present += root > 0 ? 1 : 0;
            response.setEntry(j, root * y[j][fit]);
            x.setEntry(j, BLOCKS[j], root);
            for (int c = 0; c < columns; c++) {
                x.setEntry(j, 3 + c, root * COLUMNS[c][j]);
            }
        }
        SingularValueDecomposition svd = new SingularValueDecomposition(x);
        RealVector residual = response.subtract(x.operate(svd.getSolver().solve(response)));
        return new double[] {residual.dotProduct(residual), present - svd.getRank()};
    }

    @Test
    void aVariancePriorIsRecoveredFromHeldOutResiduals() {
        Random random = new Random(2);
        VariancePrior.HeldOut[] residuals = new VariancePrior.HeldOut[30_000];
        for (int i = 0; i < residuals.length; i++) {
            double predicted = 0.5 + random.nextDouble();
            double variance = 1.7 * predicted * 6 / chiSquare(random, 6);
            residuals[i] = new VariancePrior.HeldOut(
                    variance * chiSquare(random, 1), predicted, variance * chiSquare(random, 3), 3);
        }
        VariancePrior prior = VariancePrior.fit(residuals);
        assertThat(prior.df()).isEqualTo(6);
        assertThat(prior.scale()).isCloseTo(1.7, within(0.12));
    }

    private static double chiSquare(Random random, int df) {
        double sum = 0;
        for (int i = 0; i < df; i++) {
            sum += Math.pow(random.nextGaussian(), 2);
        }
        return sum;
    }
}
