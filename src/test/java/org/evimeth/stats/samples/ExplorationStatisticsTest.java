package org.evimeth.stats.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.OneWayAnova;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExplorationStatisticsTest {
    private final SplittableRandom random = new SplittableRandom(1);

    /** Against the definition: join the two clusters whose leaves are closest on average. */
    @Test
    void theTreeHasTheHeightsOfAverageLinkage() {
        double[][] distances = Distances.between(
                Stream.generate(() -> random.doubles(3).toArray()).limit(25).toArray(double[][]::new));
        List<List<Integer>> clusters =
                new ArrayList<>(IntStream.range(0, 25).mapToObj(List::of).toList());
        Dendrogram tree = Dendrogram.of(distances);
        double[] heights = tree.joins().stream()
                .mapToDouble(Dendrogram.Join::height)
                .sorted()
                .toArray();
        for (double height : heights) {
            double least = Double.POSITIVE_INFINITY;
            List<List<Integer>> closest = List.of();
            for (int i = 0; i < clusters.size(); i++) {
                for (List<Integer> other : clusters.subList(0, i)) {
                    double mean = clusters.get(i).stream()
                            .flatMapToDouble(a -> other.stream().mapToDouble(b -> distances[a][b]))
                            .average()
                            .orElseThrow();
                    closest = mean < least ? List.of(clusters.get(i), other) : closest;
                    least = Math.min(least, mean);
                }
            }
            assertThat(height).isCloseTo(least, within(1e-12));
            List<Integer> joined = closest.stream().flatMap(List::stream).toList();
            int[] places =
                    joined.stream().mapToInt(tree.order()::indexOf).sorted().toArray();
            assertThat(places[places.length - 1] - places[0])
                    .as("its leaves are side by side")
                    .isEqualTo(places.length - 1);
            clusters.removeAll(closest);
            clusters.add(joined);
        }
        assertThat(clusters).hasSize(1);
    }

    @Test
    void associationsMatchRegressionAndAnova() {
        double[] scores = random.doubles(12).toArray();
        double[] age = random.doubles(12).toArray();
        age[11] = Double.NaN;
        SimpleRegression line = new SimpleRegression();
        for (int i = 0; i < 11; i++) {
            scores[i] += age[i];
            line.addData(age[i], scores[i]);
        }
        assertThat(Association.ofNumber(age, scores).p()).isCloseTo(line.getSignificance(), within(1e-9));
        assertThat(Association.ofNumber(age, scores).share())
                .isCloseTo(1 - (1 - line.getRSquare()) * 10 / 9, within(1e-9));
        List<String> batch = List.of("aaaabbbcccc".split(""));
        double p = new OneWayAnova()
                .anovaPValue(List.of(
                        Arrays.copyOfRange(scores, 0, 4),
                        Arrays.copyOfRange(scores, 4, 7),
                        Arrays.copyOfRange(scores, 7, 11)));
        assertThat(Association.ofFactor(
                                Stream.concat(batch.stream(), Stream.of("")).toList(), scores)
                        .p())
                .isCloseTo(p, within(1e-9));
        assertThat(Association.ofFactor(List.of("abcdefghijkl".split("")), scores)
                        .p())
                .isNaN();
    }

    /** Two clusters lie far apart, sample 0 has a tenth of the depth, and sample 9 may be unlike all. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1})
    void neitherAClusterNorLowDepthIsAnOutlier(double oddity) {
        double[] noise = new double[10];
        Arrays.setAll(noise, sample -> sample == 0 ? 0.01 : 0.001);
        List<Tile> tiles = new ArrayList<>();
        for (int tile = 0; tile < 3000; tile++) {
            double shift = random.nextGaussian(0, 0.2);
            double[] level = new double[10];
            Arrays.setAll(
                    level,
                    i -> (i < 3 ? shift : 0)
                            + random.nextGaussian(0, Math.sqrt(9e-4 + noise[i] + (i == 9 ? oddity * oddity : 0))));
            tiles.add(new Tile(tile, 0.5, level, noise));
        }
        assertThat(Outliers.of(Distances.ofSamples(tiles, 10)).samples())
                .isEqualTo(oddity > 0 ? List.of(9) : List.of());
    }

    @Test
    void theNearestAreThoseOfTheMatrixEvenForASampleWithoutReads() {
        List<Tile> tiles = Stream.generate(
                        () -> new Tile(0, 0.5, random.doubles(12).toArray(), new double[12]))
                .limit(6)
                .toList();
        tiles.forEach(tile -> tile.level()[4] = Double.NaN);
        Distances distances = Distances.ofSamples(tiles, 12);
        double[][] matrix = distances.among(IntStream.range(0, 12).boxed().toList());
        for (int sample = 0; sample < 12; sample++) {
            assertThat(distances.nearest(3)[sample])
                    .containsExactly(Arrays.stream(matrix[sample])
                            .sorted()
                            .skip(1)
                            .limit(3)
                            .toArray());
        }
    }
}
