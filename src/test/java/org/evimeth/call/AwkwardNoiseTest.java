package org.evimeth.call;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evimeth.call.Studies.call;
import static org.evimeth.call.Studies.numbers;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.evimeth.Run;
import org.evimeth.api.CallOptions;
import org.evimeth.api.Experiment;
import org.evimeth.api.ExperimentBuilder;
import org.evimeth.api.RegionResult;
import org.evimeth.api.Results;
import org.evimeth.api.SiteResult;
import org.evimeth.call.Studies.Result;
import org.evimeth.simulation.Simulation;
import org.evimeth.stats.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The FDR, and the power beside it, under noise that {@code simulate} does not make. */
class AwkwardNoiseTest {
    private static final int SITES = 3000;
    private static final int SPACING = 50;
    private static final double FDR = 0.05;

    @TempDir
    Path folder;

    /** A sample's true level at a site. */
    private interface Levels {
        double at(int sample, int site);
    }

    /** Twenty regions of 20 sites. */
    private static boolean isPlanted(int site) {
        return site % 150 >= 130;
    }

    /** Twenty others, of 40. */
    private static boolean isLoaded(int site) {
        return site % 150 >= 40 && site % 150 < 80;
    }

    /** Binomial counts at depth 20, after a little regional variation; the second half of the samples is treated. */
    private static Experiment study(Random random, int samples, Levels levels) {
        ExperimentBuilder builder = Experiment.builder();
        IntStream.range(0, samples).forEach(j -> builder.sample("s" + j, 2 * j < samples ? "control" : "treatment"));
        double[] regional = new double[samples];
        int[] depth = new int[samples];
        Arrays.fill(depth, 20);
        for (int site = 0; site < SITES; site++) {
            int at = site;
            Arrays.setAll(regional, j -> 0.95 * regional[j] + 0.01 * random.nextGaussian());
            int[] methylated = IntStream.range(0, samples)
                    .map(j -> (int) random.doubles(20)
                            .filter(u -> u < levels.at(j, at) + regional[j])
                            .count())
                    .toArray();
            builder.site("chr1", 1 + SPACING * site, methylated, depth);
        }
        return builder.build();
    }

    /** The share of false calls, and of the truth that is found, among regions and then among sites. */
    private static double[] scores(Experiment study, CallOptions options, IntPredicate changed) {
        try (study) {
            Results results = study.test(options.threads(1));
            List<int[]> regions = results.regions()
                    .filter(RegionResult::called)
                    .map(region -> IntStream.rangeClosed(region.getStart() / SPACING, region.getEnd() / SPACING)
                            .filter(changed)
                            .toArray())
                    .toList();
            int[] sites = results.sites()
                    .filter(SiteResult::called)
                    .mapToInt(site -> site.getStart() / SPACING)
                    .toArray();
            double found = Arrays.stream(sites).filter(changed).count();
            return new double[] {
                regions.stream().filter(held -> held.length == 0).count() / Math.max(1.0, regions.size()),
                regions.stream()
                                .flatMapToInt(Arrays::stream)
                                .map(site -> site / 150)
                                .distinct()
                                .count()
                        / 20.0,
                (sites.length - found) / Math.max(1, sites.length),
                found / 400
            };
        }
    }

    private static double[] means(int runs, Function<Random, double[]> run) {
        double[] means = new double[4];
        for (int seed = 0; seed < runs; seed++) {
            Vectors.addScaled(means, 1.0 / runs, run.apply(new Random(new SplittableRandom(seed).nextLong())), 4);
        }
        return means;
    }

    /** At a true rate of 10%, more than 22 of 300 runs fail nine times in ten; at 5%, three times in a hundred. */
    @Test
    void nullStudiesWithGenotypesAndCellMixtureFailAtUnderTwiceTheNominalRate() {
        double[] means = means(300, random -> {
            double[] mixture = DoubleStream.generate(() -> 0.07 * random.nextGaussian())
                    .limit(6)
                    .toArray();
            double[] genotype = DoubleStream.generate(() ->
                            0.05 + 0.45 * random.doubles(2).filter(u -> u < 0.3).count())
                    .limit(6 * 20)
                    .toArray();
            Levels levels = (j, site) -> isPlanted(site)
                    ? genotype[site / 150 * 6 + j]
                    : 0.5 + (isLoaded(site) ? mixture[j] * (site / 150 % 2 * 2 - 1) : 0);
            return scores(study(random, 6, levels), new CallOptions(), site -> false);
        });
        assertThat(means[0]).isLessThan(22.5 / 300);
        assertThat(means[2]).isLessThan(22.5 / 300);
    }

    /** Some 800 regions and 12,000 sites are called, so twice the nominal rate would lie far above the bound. */
    @ParameterizedTest
    @ValueSource(ints = {3, 6})
    void plantedRegionsAreFoundBesideCellMixture(int replicates) {
        double[] means = means(40, random -> {
            double[] mixture = DoubleStream.generate(() -> 0.07 * random.nextGaussian())
                    .limit(2L * replicates)
                    .toArray();
            Levels levels = (j, site) ->
                    0.5 + (isLoaded(site) ? mixture[j] : 0) + (isPlanted(site) && j >= replicates ? 0.25 : 0);
            return scores(study(random, 2 * replicates, levels), new CallOptions(), AwkwardNoiseTest::isPlanted);
        });
        assertThat(means[0]).isLessThan(1.4 * FDR);
        assertThat(means[1]).isGreaterThan(0.85);
        assertThat(means[2]).isLessThan(1.4 * FDR);
        assertThat(means[3]).isGreaterThan(0.6);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 5})
    void tumoursOfVaryingPuritySurvive(int replicates) {
        double[] means = means(6, random -> {
            double[] purity = random.doubles(2L * replicates, 0.3, 0.9).toArray();
            Levels levels = (j, site) -> 0.8 - (isPlanted(site) && j >= replicates ? 0.6 * purity[j] : 0);
            return scores(study(random, 2 * replicates, levels), new CallOptions(), AwkwardNoiseTest::isPlanted);
        });
        assertThat(means[0]).isLessThan(2 * FDR);
        assertThat(means[1]).isGreaterThan(0.95);
    }

    @Test
    void theExactMethodHoldsUnderGenotypesAndMixture() {
        double[] means = means(10, random -> {
            double[] noise = DoubleStream.generate(() -> random.nextDouble() < 0.3 ? 0.4 : 0)
                    .limit(20 * 20)
                    .toArray();
            double[] mixture = random.doubles(20, 0, 0.1).toArray();
            Levels levels = (j, site) -> 0.2
                    + mixture[j]
                    + (isLoaded(site) ? noise[site / 150 * 20 + j] : 0)
                    + (isPlanted(site) && j >= 10 ? 0.3 : 0);
            return scores(
                    study(random, 20, levels),
                    new CallOptions().fdrMethod(FdrMethod.EXACT),
                    AwkwardNoiseTest::isPlanted);
        });
        assertThat(means[0]).isLessThan(FDR);
        assertThat(means[1]).isGreaterThan(0.9);
        assertThat(means[2]).isLessThan(FDR);
        assertThat(means[3]).isGreaterThan(0.5);
    }

    @Test
    void theExactMethodWarnsOfTooFewRelabellingsBeforeReadingAndRefusesNumbers() {
        Path sheet = Studies.write(
                folder.resolve("s.csv"),
                "sample,group,file,age",
                "a,control,a.cov,31",
                "b,control,b.cov,45",
                "c,control,c.cov,58",
                "d,treatment,d.cov,36",
                "e,treatment,e.cov,52",
                "f,treatment,f.cov,61");
        assertThat(Run.refused("call", "--samples", sheet, "--fdr-method", "exact", "--output", folder.resolve("o")))
                .contains("only 20 relabellings", "no such file");
        Run numeric = Run.of(
                "call",
                "--samples",
                sheet,
                "--fdr-method",
                "exact",
                "--covariate",
                "age",
                "--output",
                folder.resolve("o"));
        assertThat(numeric.status()).isEqualTo(1);
        assertThat(numeric.err()).contains("cannot adjust for the numbers in 'age'");
    }

    @Test
    void everyLevelWorksAndFilteringTheTableGivesTheSameCalls() {
        Path sheet = Simulation.builder()
                .seed(3)
                .contigs(2)
                .sites(10_000)
                .effectDensity(5)
                .replicates(3, 3)
                .build()
                .write(folder.resolve("study"))
                .folder()
                .resolve("samples.csv");
        Result loose = call(folder, "--samples", sheet, "--fdr", 0.2);
        int sites = loose.dmcs();
        int regions = loose.dmrs();
        for (double fdr : new double[] {0.1, 0.04, 0.01, 0.003}) {
            Result result = call(folder, "--samples", sheet, "--fdr", fdr);
            assertThat(result.dmcs()).as("sites at %s", fdr).isBetween(sites / 3, sites);
            assertThat(result.dmrs()).as("regions at %s", fdr).isBetween(regions / 2, regions);
            sites = result.dmcs();
            regions = result.dmrs();
            assertThat(Arrays.stream(numbers(loose.sites(), "q"))
                            .filter(q -> q <= fdr)
                            .count())
                    .isEqualTo(sites);
            assertThat(Arrays.stream(numbers(loose.regions(), "q"))
                            .filter(q -> q <= fdr)
                            .count())
                    .isEqualTo(regions);
        }
    }

    /** Reads of 200 sites in 24 lanes, nine in ten of them present. A read keeps its state for about 60 sites. */
    private Path longReads(String name, long seed) {
        Random random = new Random(seed);
        int[] methylated = new int[4 * SITES];
        int[] depth = new int[methylated.length];
        for (int lane = 0; lane < 24; lane++) {
            int offset = random.nextInt(200);
            boolean present = true;
            double state = 0;
            for (int site = 0; site < depth.length; site++) {
                boolean starts = site == 0 || (site + offset) % 200 == 0;
                present = starts ? random.nextInt(10) > 0 : present;
                state = starts ? random.nextGaussian() : 0.983 * state + 0.183 * random.nextGaussian();
                depth[site] += present ? 1 : 0;
                double shift = name.equals("t") && site % 2000 < 40 ? 3 : 0;
                methylated[site] += present && 0.6 * state + 0.8 * random.nextGaussian() < shift - 0.5 ? 1 : 0;
            }
        }
        return Studies.write(
                folder.resolve(name + ".cov"),
                IntStream.range(0, depth.length)
                        .mapToObj(site -> Studies.row("chr1", 1 + SPACING * site, methylated[site], depth[site]))
                        .toArray(String[]::new));
    }

    @Test
    void longReadsAreToldFromTheirDepthsAndEitherChoiceIsWarnedOf() {
        List<Path> control = List.of(longReads("c", 1));
        List<Path> treatment = List.of(longReads("t", 2));
        Result judged = call(folder, control, treatment);
        assertThat(judged.log()).contains("the reads are taken to be long");
        assertThat(Arrays.stream(numbers(judged.table(".dmr.bed"), "start"))
                        .map(start -> Math.round(start / SPACING / 2000))
                        .toArray())
                .containsExactly(0, 1, 2, 3, 4, 5);
        Result told = call(folder, control, treatment, "--read-span", "short");
        assertThat(told.log()).contains("give --read-span long");
        assertThat(told.dmrs()).isGreaterThan(20);
    }
}
