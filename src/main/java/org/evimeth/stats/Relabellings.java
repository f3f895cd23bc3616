package org.evimeth.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Chooses decoy contrasts: the tested columns with their rows shuffled within blocks. Where nothing differs, each is
 * as likely as the real contrast to meet any pattern in the data, such as a genotype. Those least like the real
 * contrast are taken, so that true differences leak into them as little as can be.
 */
public final class Relabellings {
    /** Enough to meet every relabelling of a study that has fewer than the most that are wanted. */
    private static final int DRAWS = 400;

    /** The greatest squared correlation of a decoy with the real contrast; one against two has a quarter. */
    private static final double MOST_OVERLAP = 0.3;

    /**
     * Three against three has a ninth. Where {@link #ENOUGH} decoys have no more than this, the others are left out.
     */
    private static final double SMALL_OVERLAP = 0.15;

    private static final int ENOUGH = 3;

    /** Two decoys with a squared correlation above this are the same. */
    private static final double SAME = 0.9;

    private static final long SEED = 20_230_228;

    private record Draw(List<double[]> columns, List<double[]> basis, double overlap) {}

    private Relabellings() {}

    /**
     * Up to {@code most} decoys, each with as many columns as the contrast.
     *
     * @param adjusted the span of the blocks and of the columns that are adjusted for
     * @param exchangeable the sets of rows that may trade places
     */
    public static List<List<double[]>> of(List<double[]> tested, Span adjusted, List<int[]> exchangeable, int most) {
        return choose(tested, adjusted, most, random -> shuffled(tested, exchangeable, random));
    }

    /**
     * Decoys for rows that are not exchangeable, since some vary more. As in the wild bootstrap, each row keeps the
     * size of its part in the contrast, and gets a random sign.
     *
     * @param scale by row, one over its standard deviation; {@code adjusted} is scaled by it
     */
    public static List<List<double[]>> signFlips(List<double[]> tested, Span adjusted, double[] scale, int most) {
        List<double[]> parts = tested.stream().map(adjusted::residual).toList();
        return choose(tested, adjusted, most, random -> {
            double[] signs = Arrays.stream(scale)
                    .map(own -> (random.nextBoolean() ? 1 : -1) / own)
                    .toArray();
            return parts.stream()
                    .map(part -> IntStream.range(0, part.length)
                            .mapToDouble(row -> signs[row] * part[row])
                            .toArray())
                    .toList();
        });
    }

    private static List<List<double[]>> choose(
            List<double[]> tested, Span adjusted, int most, Function<Random, List<double[]>> drawn) {
        List<double[]> real = adjusted.copy().addAll(tested);
        Random random = new Random(SEED);
        List<Draw> draws = new ArrayList<>();
        for (int draw = 0; draw < DRAWS && !tested.isEmpty(); draw++) {
            List<double[]> columns = drawn.apply(random);
            List<double[]> basis = adjusted.copy().addAll(columns);
            if (basis.size() == tested.size() && overlap(basis, real) <= MOST_OVERLAP) {
                draws.add(new Draw(columns, basis, overlap(basis, real)));
            }
        }
        // Rounded, so that equal overlaps keep the order in which they were drawn.
        draws.sort(Comparator.comparingLong(draw -> Math.round(50 * draw.overlap + 0.01)));
        List<Draw> chosen = new ArrayList<>();
        for (Draw draw : draws) {
            if (chosen.size() < most && chosen.stream().allMatch(other -> overlap(draw.basis, other.basis) < SAME)) {
                chosen.add(draw);
            }
        }
        List<Draw> distant =
                chosen.stream().filter(draw -> draw.overlap <= SMALL_OVERLAP).toList();
        return (distant.size() >= ENOUGH ? distant : chosen)
                .stream().map(Draw::columns).toList();
    }

    /** The number of distinct ways to shuffle the columns' rows within blocks. It may be infinite as a double. */
    public static double count(List<double[]> tested, int[] blocks) {
        Map<Integer, Integer> inBlock = new HashMap<>();
        Map<List<Double>, Integer> alike = new HashMap<>();
        double count = 1;
        for (int row = 0; row < blocks.length; row++) {
            List<Double> key = new ArrayList<>(List.of((double) blocks[row]));
            for (double[] column : tested) {
                key.add(column[row] + 0.0);
            }
            count *= (double) inBlock.merge(blocks[row], 1, Integer::sum) / alike.merge(key, 1, Integer::sum);
        }
        return count;
    }

    private static List<double[]> shuffled(List<double[]> tested, List<int[]> exchangeable, Random random) {
        List<double[]> columns = tested.stream().map(double[]::clone).toList();
        for (int[] rows : exchangeable) {
            for (int last = rows.length - 1; last > 0; last--) {
                int other = rows[random.nextInt(last + 1)];
                for (double[] column : columns) {
                    double value = column[other];
                    column[other] = column[rows[last]];
                    column[rows[last]] = value;
                }
            }
        }
        return columns;
    }

    /** The mean squared canonical correlation of two orthonormal bases. */
    private static double overlap(List<double[]> first, List<double[]> second) {
        double sum = 0;
        for (double[] a : first) {
            for (double[] b : second) {
                double cosine = Vectors.dot(a, b);
                sum += cosine * cosine;
            }
        }
        return sum / first.size();
    }
}
