package org.evimeth.call;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.evimeth.call.PlainSites.passing;
import static org.evimeth.call.Studies.call;
import static org.evimeth.call.Studies.numbers;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.evimeth.call.PlainMethods.Tested;
import org.evimeth.output.Table;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Equations (4), (5), (9) to (14) and (16) to (18), from the counts to the tables, against {@link PlainMethods}. */
class ModeratedEquationsTest {
    private static final double FDR = 0.05;

    @TempDir
    Path folder;

    private final double[] treated = new double[6];
    private final List<PlainMethods> blocks = new ArrayList<>();
    private PlainStudy study;

    /**
     * One contrast's sites in all blocks: their u, the lower of that and their u with the sign reversed, and their log
     * LR.
     */
    private record Ranked(List<Double> u, List<Double> either, List<Double> logRatio) {}

    private void prepare(double axis) throws IOException {
        study = PlainStudy.write(folder, 6, 0.3, axis);
        JsonObject model = study.fit();
        JsonObject fitted = model.getAsJsonObject("fit").getAsJsonObject("parameters");
        assertThat(fitted.getAsJsonArray("axis_weight").isEmpty()).isEqualTo(axis == 0);
        int[] order = model.getAsJsonObject("design").getAsJsonArray("samples").asList().stream()
                .mapToInt(name -> name.getAsString().charAt(1) - '0')
                .toArray();
        Arrays.setAll(treated, j -> order[j] / 3);
        for (int c = 0; c < PlainStudy.CONTIGS; c++) {
            int[][] x = study.methylated()[c];
            int[][] m = study.depth()[c];
            blocks.add(new PlainMethods(
                    fitted,
                    study.position()[c],
                    Arrays.stream(order).mapToObj(j -> x[j]).toArray(int[][]::new),
                    Arrays.stream(order).mapToObj(j -> m[j]).toArray(int[][]::new),
                    treated));
        }
    }

    private Ranked rank(double[] labels) {
        Ranked ranked = new Ranked(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (int c = 0; c < blocks.size(); c++) {
            PlainMethods block = blocks.get(c);
            List<Tested> tests = IntStream.range(0, PlainStudy.SITES)
                    .mapToObj(i -> block.test(labels, i, i + 1))
                    .toList();
            double[][] states = PlainSites.neighbours(
                    new double[] {0.45, 1},
                    study.position()[c],
                    tests.stream().mapToDouble(Tested::t).toArray(),
                    tests.stream().mapToDouble(Tested::precision).toArray(),
                    IntStream.range(0, tests.size())
                            .mapToDouble(
                                    i -> block.tempering(labels, i, tests.get(i).share()))
                            .toArray());
            for (int i = 0; i < tests.size(); i++) {
                double t = tests.get(i).t();
                double p = Math.abs(t) < 1
                        ? 1
                        : new TDistribution(null, tests.get(i).df()).cumulativeProbability(-Math.abs(t));
                double up = 0.005 + 0.99 * (states[i][1] + states[i][3]);
                double down = 0.005 + 0.99 * (states[i][2] + states[i][4]);
                up /= 1.02 - up;
                down /= 1.02 - down;
                double u = PlainSites.rounded(p / (t > 0 ? up : down));
                double mirrored = PlainSites.rounded(p / (t > 0 ? down : up));
                ranked.u.add(u);
                ranked.either.add(Math.min(u, mirrored));
                ranked.logRatio.add(tests.get(i).logRatio());
            }
        }
        return ranked;
    }

    /** Equations (16) and (17), over all nine relabellings. */
    private DoubleUnaryOperator nullSites(Ranked real) {
        List<Double> decoyed = new ArrayList<>();
        List<Double> either = new ArrayList<>();
        List<Double> plain = new ArrayList<>();
        Map<Integer, Double> peaks = new HashMap<>();
        for (int set = 0; set < 64; set++) {
            int members = set;
            double[] labels =
                    IntStream.range(0, 6).mapToDouble(j -> members >> j & 1).toArray();
            if (Integer.bitCount(set) == 3 && labels[0] == treated[0] && !Arrays.equals(labels, treated)) {
                Ranked decoy = rank(labels);
                either.addAll(decoy.either);
                plain.addAll(decoy.u);
                for (int i = 0; i < decoy.u.size(); i++) {
                    if (decoy.u.get(i) <= real.u.get(i)) {
                        decoyed.add(decoy.u.get(i));
                        int stretch = i / PlainStudy.SITES * 10 + i % PlainStudy.SITES / 96;
                        peaks.merge(1000 * set + stretch, -Math.log(decoy.u.get(i)), Math::max);
                    }
                }
            }
        }
        List<Double> best = peaks.values().stream()
                .sorted(Comparator.reverseOrder())
                .limit(9)
                .toList();
        double excess = best.stream().mapToDouble(score -> score - best.get(8)).sum();
        return t ->
                5.0 / 9 * Math.min(1, 32 * Math.pow(1 + Math.max(0, -Math.log(t) - best.get(8)) / (excess + 4), -12))
                        + passing(decoyed, t) / 9.0
                        + Math.sqrt(2 * (1 + 2 / 9.0) * passing(decoyed, t) / 9)
                        + 1.5
                                * Math.max(
                                        0,
                                        passing(real.either, t)
                                                - passing(real.u, t)
                                                - (passing(either, t) - passing(plain, t)) / 9.0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.4})
    void theSitesAgree(double axis) throws IOException {
        prepare(axis);
        Ranked real = rank(treated);
        DoubleUnaryOperator nulls = nullSites(real);
        TreeMap<Double, Double> q = new TreeMap<>(Map.of(Double.POSITIVE_INFINITY, 1.0));
        for (double t : PlainSites.thresholds()) {
            q.put(t, Math.min(q.firstEntry().getValue(), nulls.applyAsDouble(t) / (0.9 * passing(real.u, t))));
        }
        double cutoff = q.keySet().stream()
                .filter(t -> q.get(t) <= FDR)
                .max(Double::compare)
                .orElseThrow();

        Table sites = call(folder, "--samples", study.sheet()).sites();
        double[] logE = numbers(sites, "log_e");
        double[] printedQ = numbers(sites, "q");
        int agreeing = 0;
        int agreeingQ = 0;
        for (int i = 0; i < logE.length; i++) {
            double e = 0.1 * Math.exp(real.logRatio.get(i))
                    + (real.u.get(i) <= cutoff ? 0.9 * logE.length / nulls.applyAsDouble(cutoff) : 0);
            agreeing += Math.abs(Math.log(e) - logE[i]) < 0.02 ? 1 : 0;
            agreeingQ += Math.abs(Math.log(q.get(real.u.get(i)) / printedQ[i])) < 0.15 ? 1 : 0;
        }
        assertThat(passing(real.u, cutoff)).isGreaterThan(100);
        // A rounded exponential can move a site across a threshold, and one decoy site moves the lowest q by a tenth.
        assertThat(agreeing).isGreaterThan((int) (0.99 * logE.length));
        assertThat(agreeingQ).isGreaterThan((int) (0.99 * logE.length));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.4})
    void windowsAgree(double axis) throws IOException {
        prepare(axis);
        List<String> bed = new ArrayList<>();
        List<Double> expected = new ArrayList<>();
        int[] position = study.position()[2];
        for (int from = 0; from < 200; from += 11) {
            int to = from + 2 + from % 37;
            bed.add("chr3\t" + position[from] + "\t" + (position[to - 1] + 1));
            expected.add(blocks.get(2).test(treated, from, to).logRatio());
        }
        Table regions = call(folder, "--samples", study.sheet(), "--regions", Files.write(folder.resolve("r.bed"), bed))
                .regions();
        assertThat(numbers(regions, "log_e"))
                .containsExactly(
                        expected.stream().mapToDouble(Double::doubleValue).toArray(), within(0.02));
    }
}
