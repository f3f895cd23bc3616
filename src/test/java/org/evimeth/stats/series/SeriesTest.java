package org.evimeth.stats.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.evimeth.stats.RatioTail;
import org.junit.jupiter.api.Test;

class SeriesTest {
    private final Random random = new Random(1);

    private int[] positions(int size, int meanGap) {
        int[] position = new int[size];
        for (int i = 1; i < size; i++) {
            position[i] = position[i - 1] + 1 + (int) (-meanGap * Math.log(random.nextDouble()));
        }
        return position;
    }

    @Test
    void theKernelEqualsTheDoubleSum() {
        int[] position = positions(3000, 100);
        double[] amplitude = random.doubles(position.length).toArray();
        DecayKernel kernel = new DecayKernel(position, amplitude, position.length, 150, 0.9);
        for (int from = 0; from < position.length - 60; from += 7) {
            int to = from + 1 + random.nextInt(60);
            double expected = 0;
            for (int i = from; i < to; i++) {
                for (int k = i + 1; k < to; k++) {
                    expected += amplitude[i]
                            * amplitude[k]
                            * Math.pow(0.9, k - i)
                            * Math.exp((position[i] - position[k]) / 150.0);
                }
            }
            assertThat(kernel.pairs(from, to)).isCloseTo(expected, within(1e-3 * expected + 1e-9));
        }
    }

    @Test
    void aSitesOwnDataNeverMovesItsWeights() {
        int size = NeighbourChain.MAX_STRETCH;
        int[] position = positions(size, 60);
        double[] z = new double[size];
        Arrays.setAll(z, i -> random.nextGaussian() + (i >= 40 && i < 60 ? 3 : 0));
        double[] precision = new double[size];
        double[] tempering = new double[size];
        Arrays.fill(precision, 4);
        Arrays.fill(tempering, 0.8);
        NeighbourChain chain = new NeighbourChain(new double[] {0.4, 1});
        double[][] weights = new double[size][4];
        for (int site = 0; site < size; site++) {
            chain.run(position, z, precision, tempering, 0, size);
            chain.posterior(site, site - 1, site + 1, weights[site]);
            double[] changed = z.clone();
            changed[site] = -9;
            double[] after = new double[4];
            chain.run(position, changed, precision, tempering, 0, size);
            chain.posterior(site, site - 1, site + 1, after);
            assertThat(after).containsExactly(weights[site]);
            assertThat(Arrays.stream(after).sum()).isBetween(0.0, 1.0);
        }
        assertThat(weights[50][0] + weights[50][2]).isGreaterThan(0.9);
        assertThat(Arrays.stream(weights[15]).sum()).isLessThan(0.1);
    }

    @Test
    void theVarianceChainFindsANoisyStretch() {
        int[] position = positions(3000, 400);
        double[] share = new double[position.length];
        Arrays.fill(share, 0.5);
        double[][] z = new double[4][position.length];
        for (double[] direction : z) {
            double u = 0;
            for (int t = 1; t < position.length; t++) {
                double link = Math.exp((position[t - 1] - position[t]) / 1000.0);
                u = link * u + Math.sqrt(1 - link * link) * random.nextGaussian();
                direction[t] = Math.sqrt(0.5) * ((t >= 1000 && t < 2000 ? 3 : 1) * u + random.nextGaussian());
            }
        }
        VarianceChain chain = new VarianceChain(position, share, z, 1000);
        int[] df = new int[position.length];
        Arrays.fill(df, 4);
        double[] prior = new double[VarianceChain.LEVELS];
        Arrays.fill(prior, 1.0 / prior.length);
        double[] factor = chain.smooth(chain.energy(0, 4), df, prior, 100_000, new double[prior.length]);
        assertThat(Arrays.stream(factor, 0, 990).average().orElseThrow()).isCloseTo(1, within(0.2));
        assertThat(Arrays.stream(factor, 1010, 1990).average().orElseThrow()).isCloseTo(9, within(1.5));
    }

    @Test
    void theModeratedEValueIntegratesToOneUnderTheNull() {
        double step = 0.002;
        for (int[] dfs : new int[][] {{1, 5}, {1, 40}, {3, 12}}) {
            FDistribution f = new FDistribution(null, dfs[0], dfs[1]);
            double mean = 0;
            for (double t = step / 2; t < 120; t += step) {
                double density = f.density(t * t / dfs[0]) * 2 * t / dfs[0];
                mean += density * Math.exp(ModeratedFseb.logE(t, 2, dfs[0], dfs[1])) * step;
            }
            assertThat(mean).isCloseTo(1, within(1e-4));
        }
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        double mean = 0;
        for (double t = step / 2; t < 25; t += step) {
            mean += 2 * normal.density(t) * Math.exp(ModeratedFseb.logE(t, 2, 1, RatioTail.KNOWN_VARIANCE)) * step;
        }
        assertThat(mean).isCloseTo(1, within(1e-4));
    }
}
