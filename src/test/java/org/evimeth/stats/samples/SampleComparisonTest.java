package org.evimeth.stats.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.evimeth.study.Contrast;
import org.evimeth.study.Design;
import org.evimeth.study.ResolvedDesign;
import org.evimeth.study.TwoGroups;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SampleComparisonTest {
    private static final int TILES = 1500;

    /** One stretch in twenty moves each sample by 0.3 times its trait. Counting noise differs fivefold in SD. */
    private static List<Tile> tiles(long seed, double... traits) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] noise =
                random.doubles(traits.length, 0.01, 0.05).map(sd -> sd * sd).toArray();
        List<Tile> tiles = new ArrayList<>();
        for (int tile = 0; tile < TILES; tile++) {
            double effect = tile / 4 % 20 != 0 ? 0 : tile / 80 % 2 == 0 ? 0.3 : -0.3;
            double[] level = new double[traits.length];
            Arrays.setAll(level, i -> effect * traits[i] + random.nextGaussian(0, Math.sqrt(4e-4 + noise[i])));
            tiles.add(new Tile(tile / 4, random.nextDouble(), level, noise));
        }
        return tiles;
    }

    /** The first samples are labelled as group 0, and the rest as group 1. */
    private static Map<Integer, Integer> misplaced(List<Tile> tiles, int first, Design.Covariate... covariates) {
        List<Integer> all =
                IntStream.range(0, tiles.get(0).level().length).boxed().toList();
        Design design = new Design(
                all.stream().map(String::valueOf).toList(),
                all.stream().map(i -> i < first ? "a" : "b").toList(),
                new TwoGroups(new Contrast.Sides("a", "b")),
                List.of(covariates));
        return Misplacement.find(
                tiles,
                new ResolvedDesign(design).covariateColumns(),
                List.of(all.subList(0, first), all.subList(first, all.size())));
    }

    @ParameterizedTest
    @CsvSource({"2,1", "2,2", "3,3", "2,8", "10,10"})
    void nullStudiesAreRarelyFlagged(int first, int second) {
        long flagged = IntStream.range(0, 60)
                .filter(seed -> !misplaced(tiles(seed, new double[first + second]), first)
                        .isEmpty())
                .count();
        assertThat(flagged).isLessThanOrEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"3,3", "3,8", "20,20"})
    void exactlyTheSwappedSamplesAreFlagged(int first, int second) {
        for (int seed = 0; seed < 10; seed++) {
            double[] traits = new double[first + second];
            Arrays.fill(traits, first, traits.length, 1);
            assertThat(misplaced(tiles(seed, traits), first)).isEmpty();
            traits[0] = 1;
            traits[first] = 0;
            assertThat(misplaced(tiles(seed, traits), first)).isEqualTo(Map.of(0, 1, first, 0));
        }
    }

    @Test
    void twoRegionsShowASwapBetweenLargeGroups() {
        double[] traits = new double[40];
        Arrays.fill(traits, 20, 40, 1);
        assertThat(misplaced(tiles(4, traits).subList(0, 160), 20)).isEmpty();
        traits[0] = 1;
        assertThat(misplaced(tiles(4, traits).subList(0, 160), 20)).isEqualTo(Map.of(0, 1));
    }

    @Test
    void aTraitThatVariesAmongIndividualsIsNotASwap() {
        for (int seed = 0; seed < 20; seed++) {
            SplittableRandom random = new SplittableRandom(-seed);
            double[] traits = new double[30];
            Arrays.setAll(traits, i -> random.nextGaussian());
            assertThat(misplaced(tiles(seed, traits), 15)).isEmpty();
        }
    }

    @Test
    void aBatchIsNotASwapOnceItIsInTheDesign() {
        List<Tile> tiles = tiles(1, 1, 0, 0, 0, 1, 1);
        assertThat(misplaced(tiles, 3)).containsOnlyKeys(0, 3);
        assertThat(misplaced(tiles, 3, new Design.Covariate("batch", false, List.of("B", "A", "A", "A", "B", "B"))))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {TILES, 4})
    void componentsMatchASingularValueDecompositionWithMoreTilesOrMoreSamples(int count) {
        List<Tile> tiles = tiles(2, 0, 0.2, 0.1, 1, 0.8).subList(0, count);
        double[][] centred =
                tiles.stream().map(tile -> Moments.centred(tile.level())).toArray(double[][]::new);
        var svd = new SingularValueDecomposition(MatrixUtils.createRealMatrix(centred));
        double total = Arrays.stream(svd.getSingularValues()).map(v -> v * v).sum();
        Components components = Components.of(tiles, 5);
        for (int k = 0; k < 2; k++) {
            double value = svd.getSingularValues()[k];
            assertThat(components.shares()[k]).isCloseTo(value * value / total, within(1e-6));
            double scale = 100
                    * value
                    / Math.sqrt(count)
                    * Math.signum(components.scores()[k][0] * svd.getV().getEntry(0, k));
            assertThat(components.scores()[k])
                    .containsExactly(
                            svd.getV().getColumnVector(k).mapMultiply(scale).toArray(), within(1e-3));
        }
    }

    @Test
    void correlationSkipsTilesThatASampleLacks() {
        List<Tile> tiles = tiles(3, 0, 1);
        tiles.subList(0, 100).forEach(tile -> tile.level()[1] = Double.NaN);
        List<Tile> shared = tiles.subList(100, TILES);
        double expected = new PearsonsCorrelation()
                .correlation(
                        shared.stream().mapToDouble(tile -> tile.fraction(0)).toArray(),
                        shared.stream().mapToDouble(tile -> tile.fraction(1)).toArray());
        assertThat(Correlations.of(tiles, List.of(0, 1)).r()[0][1]).isCloseTo(expected, within(1e-9));
    }
}
