package org.evimeth.call;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.evimeth.call.Studies.call;
import static org.evimeth.call.Studies.numbers;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.evimeth.output.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Equations (3) to (8), from the counts to the tables, against sums over every possible count. */
class ConditionalEquationsTest {
    private static final double[] EFFECTS = {0.25, 0.5, 0.9, 1.6};
    private static final double[] UNCONDITIONAL = {0, 0.001, 0.003, 0.006};
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
    private static final double FDR = 0.1;
    private static final int SLACK = 192;

    @TempDir
    Path folder;

    private PlainStudy study;
    private final List<Site> sites = new ArrayList<>();

    private static final class Site {
        final HypergeometricDistribution law;
        final int x;
        final int fold;
        final double level;
        final double score;
        final double precision;

        /** By direction, up and then down. */
        final double[] weight = new double[2];

        final double[] indicator = new double[2];

        /** By direction and possible count. */
        final double[][] tail;

        double ratio;

        Site(int fold, int x1, int m1, int x2, int m2) {
            this.fold = fold;
            law = new HypergeometricDistribution(null, m1 + m2, x1 + x2, m2);
            x = x2;
            level = (x1 + x2 + 0.5) / (m1 + m2 + 1);
            tail = new double[][] {
                IntStream.rangeClosed(0, m2)
                        .mapToDouble(law::upperCumulativeProbability)
                        .toArray(),
                IntStream.rangeClosed(0, m2)
                        .mapToDouble(law::cumulativeProbability)
                        .toArray()
            };
            double own = law.probability(x);
            double smaller = Math.min(tail[0][x], tail[1][x]);
            score = (tail[0][x] < tail[1][x] ? 1 : -1) * (density(smaller) - density(smaller - own)) / own;
            precision = Math.sqrt((double) m1 * m2 / (m1 + m2))
                    * law.getNumericalVariance()
                    / (law.getNumericalVariance() + 0.13);
            Arrays.setAll(indicator, side -> 2 * Math.max(0, Math.min(1, (tail[side][x] - 0.5) / own)));
        }

        private static double density(double tail) {
            return tail <= 1e-300 || tail >= 1 ? 0 : NORMAL.density(NORMAL.inverseCumulativeProbability(tail));
        }

        void weigh(double[] states) {
            for (int state = 1; state < states.length; state++) {
                int side = 1 - state % 2;
                double w = 0.98 * states[state] + UNCONDITIONAL[(state - 1) / 2];
                double g =
                        (1 - 2 * side) * Math.min(4.5, 1.2 * EFFECTS[(state - 1) / 2] / Math.sqrt(level * (1 - level)));
                weight[side] += w;
                ratio += w
                        / IntStream.range(0, tail[0].length)
                                .mapToDouble(k -> law.probability(k) * Math.exp(g * (k - x)))
                                .sum();
            }
        }

        boolean passes(double t) {
            return tail[0][x] / weight[0] <= t || tail[1][x] / weight[1] <= t;
        }

        double v() {
            return weight[0] * indicator[0] + weight[1] * indicator[1];
        }

        double nullMass(double t) {
            return IntStream.range(0, 2)
                    .mapToDouble(side -> indicator[side]
                            * Arrays.stream(tail[side])
                                    .filter(p -> p / weight[side] <= t)
                                    .max()
                                    .orElse(0))
                    .sum();
        }
    }

    @BeforeEach
    void scoreEverySite() throws IOException {
        study = PlainStudy.write(folder, 2, 0, 0);
        JsonObject fitted = study.fit().getAsJsonObject("fit").getAsJsonObject("parameters");
        assertThat(List.of("read_inflation", "long_read_inflation", "overdispersion"))
                .allMatch(key -> fitted.get(key).getAsDouble() == 1);
        // Contigs with as many sites take their turns by their lengths.
        List<Integer> turns = IntStream.range(0, PlainStudy.CONTIGS)
                .boxed()
                .sorted(Comparator.comparingInt(c -> study.position()[c][PlainStudy.SITES - 1]))
                .toList();
        for (int c = 0; c < PlainStudy.CONTIGS; c++) {
            List<Site> block = new ArrayList<>();
            for (int i = 0; i < PlainStudy.SITES; i++) {
                block.add(new Site(
                        turns.indexOf(c) % 4,
                        study.methylated()[c][0][i],
                        study.depth()[c][0][i],
                        study.methylated()[c][1][i],
                        study.depth()[c][1][i]));
            }
            double[][] states = PlainSites.neighbours(
                    EFFECTS,
                    study.position()[c],
                    block.stream().mapToDouble(site -> site.score).toArray(),
                    block.stream().mapToDouble(site -> site.precision).toArray(),
                    block.stream().mapToDouble(site -> 0.8).toArray());
            IntStream.range(0, block.size()).forEach(i -> block.get(i).weigh(states[i]));
            sites.addAll(block);
        }
    }

    private static double rho(List<Site> counted, double t, int slack) {
        double v = counted.stream().mapToDouble(Site::v).sum();
        return v <= slack
                ? 1
                : Math.min(
                        1,
                        (counted.stream().mapToDouble(site -> site.nullMass(t)).sum() + slack * t) / (t * (v - slack)));
    }

    /** The loosest threshold at which some sites would reach an FDR, or 0. */
    private static double cutoff(List<Site> others, double fdr) {
        double v = others.stream().mapToDouble(Site::v).sum();
        for (double t : PlainSites.thresholds()) {
            double passing = others.stream().filter(site -> site.passes(t)).count();
            if (t * (v + SLACK) * rho(others, t, 3 * SLACK) <= fdr * 0.92 * (passing - 2 * Math.sqrt(passing))) {
                return t;
            }
        }
        return 0;
    }

    @Test
    void theSitesAgree() {
        double[] logE =
                numbers(call(folder, "--samples", study.sheet(), "--fdr", FDR).sites(), "log_e");
        double scale = sites.size() / (sites.stream().mapToDouble(Site::v).sum() + SLACK);
        double[] shares = {0.85, 0.1};
        int agreeing = 0;
        for (int fold = 0; fold < 4; fold++) {
            int number = fold;
            Map<Boolean, List<Site>> inFold =
                    sites.stream().collect(Collectors.partitioningBy(site -> site.fold == number));
            double[] t = {cutoff(inFold.get(false), 0.85 * FDR), cutoff(inFold.get(false), 0.02 * FDR)};
            assertThat(t[0]).isPositive();
            double[] rho = Arrays.stream(t)
                    .map(each -> rho(inFold.get(true), each, SLACK))
                    .toArray();
            for (Site site : inFold.get(true)) {
                double e = 0.05 * site.ratio;
                for (int part = 0; part < 2; part++) {
                    e += shares[part]
                            * (t[part] == 0 ? site.ratio : site.passes(t[part]) ? 1 / (t[part] * rho[part]) : 0);
                }
                agreeing += Math.abs(Math.log(scale * e) - logE[sites.indexOf(site)]) < 0.01 ? 1 : 0;
            }
        }
        // A rounded exponential can move a site across a threshold.
        assertThat(agreeing).isGreaterThanOrEqualTo(sites.size() - 2);
    }

    @Test
    void windowsAgree() throws IOException {
        List<String> bed = new ArrayList<>();
        List<Double> expected = new ArrayList<>();
        for (int from = 0; from < 200; from += 11) {
            List<Site> window = sites.subList(from, from + 2 + from % 37);
            bed.add("chr1\t" + study.position()[0][from] + "\t" + (study.position()[0][from + window.size() - 1] + 1));
            double squares = window.stream()
                    .mapToDouble(site -> site.precision * site.precision)
                    .sum();
            double z = window.stream()
                            .mapToDouble(site -> site.precision * site.score)
                            .sum()
                    / Math.sqrt(squares);
            expected.add(new NormalDistribution(null, 0, Math.sqrt(1 + 0.64 * squares)).logDensity(z)
                    - NORMAL.logDensity(z));
        }
        Table regions = call(folder, "--samples", study.sheet(), "--regions", Files.write(folder.resolve("r.bed"), bed))
                .regions();
        assertThat(numbers(regions, "log_e"))
                .containsExactly(
                        expected.stream().mapToDouble(Double::doubleValue).toArray(), within(0.02));
    }
}
