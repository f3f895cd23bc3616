package org.evimeth.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.evimeth.Run;
import org.evimeth.output.Table;
import org.evimeth.stats.Draws;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cohorts in which the truth is known, through the command. */
class OutliersTest {
    private static final int SITES = 4000;
    private static final int SPACING = 40;
    private static final int PEOPLE = 24;

    @TempDir
    Path folder;

    private interface ByPerson {
        double at(int person, int site);
    }

    /** Sea and islands, with an imprinted region of 30 sites at 1,000. */
    private static double usual(int site) {
        return isIn(site, 1000) ? 0.5 : site % 200 < 40 ? 0.03 : 0.8;
    }

    private static boolean isIn(int site, int first) {
        return site >= first && site < first + 30;
    }

    private static String rows(String contig, Draws draws, int sites, double meanDepth, IntToDoubleFunction levels) {
        StringBuilder rows = new StringBuilder();
        for (int site = 0; site < sites; site++) {
            double level = levels.applyAsDouble(site);
            long depth = draws.poisson(meanDepth);
            long methylated = draws.binomial(depth, draws.beta(60 * level, 60 * (1 - level)));
            if (depth > 0) {
                int at = 1 + SPACING * site;
                rows.append(contig + "\t" + at + "\t" + at + "\t" + 100.0 * methylated / depth + "\t" + methylated
                        + "\t" + (depth - methylated) + "\n");
            }
        }
        return rows.toString();
    }

    /** From 5 to 50. */
    private static double depth(int person) {
        return 5 + 15 * (person % 4);
    }

    /** {@code cells} gives the rest of each row, and of the header for −1. */
    private Path cohort(long seed, ByPerson levels, IntFunction<String> cells) throws IOException {
        Draws draws = new Draws(seed);
        List<String> sheet = new ArrayList<>(List.of("sample,file" + cells.apply(-1)));
        for (int j = 0; j < PEOPLE; j++) {
            int person = j;
            Files.writeString(
                    folder.resolve("p" + j + ".cov"),
                    rows("chr1", draws, SITES, depth(j), site -> levels.at(person, site)));
            sheet.add("p" + j + ",p" + j + ".cov" + cells.apply(j));
        }
        return Files.write(folder.resolve("cohort.csv"), sheet);
    }

    private Path cohort(long seed, ByPerson levels) throws IOException {
        return cohort(seed, levels, person -> "");
    }

    private Run run(Path sheet, Object... options) {
        return Run.ok(Stream.concat(
                        Stream.of("outliers", "--samples", sheet, "--output", folder.resolve("o")), Stream.of(options))
                .toArray());
    }

    private List<String> column(String name) throws IOException {
        return Table.read(folder.resolve("o.outliers.bed")).column(name);
    }

    /** Each call as its sample, direction, and the hundred sites that hold its middle. */
    private List<String> calls() throws IOException {
        List<String> calls = new ArrayList<>();
        for (int i = 0; i < column("sample").size(); i++) {
            int middle = (Integer.parseInt(column("start").get(i))
                            + Integer.parseInt(column("end").get(i)))
                    / 2
                    / SPACING;
            calls.add(column("sample").get(i) + " " + column("direction").get(i) + " " + middle / 100 * 100);
        }
        return calls;
    }

    @Test
    void theLossOrGainOfOneAllelesImprintIsFoundAtAnyDepth() throws IOException {
        run(cohort(
                1, (j, site) -> isIn(site, 1000) && j == 0 ? 0.03 : isIn(site, 1000) && j == 3 ? 0.97 : usual(site)));
        assertThat(calls()).containsExactlyInAnyOrder("p0 hypo 1000", "p3 hyper 1000");
        assertThat(column("adjusted_delta"))
                .allSatisfy(
                        delta -> assertThat(Math.abs(Double.parseDouble(delta))).isCloseTo(0.47, within(0.06)));
        assertThat(folder.resolve("o.outliers.html")).content().contains("for research", "p3: chr1:");
    }

    @Test
    void threeRelativesAreEachFoundButACommonGenotypeIsNot() throws IOException {
        run(cohort(
                2,
                (j, site) ->
                        isIn(site, 2000) && j < 3 ? 0.45 : isIn(site, 3050) ? 0.05 + 0.45 * (j % 3) : usual(site)));
        assertThat(calls()).containsExactlyInAnyOrder("p0 hyper 2000", "p1 hyper 2000", "p2 hyper 2000");
        assertThat(column("n_shared")).containsOnly("2");
        assertThat(Double.parseDouble(
                        column("cohort_level").get(column("sample").indexOf("p2"))))
                .isCloseTo(0.03, within(0.015));
    }

    @Test
    void cellMixtureGivesFewPeopleACall() throws IOException {
        Set<String> called = new HashSet<>();
        for (int seed = 0; seed < 5; seed++) {
            double[] mixture = new Random(seed).doubles(PEOPLE, -0.2, 0.2).toArray();
            run(cohort(10 + seed, (j, site) -> site % 200 >= 100 && site % 200 < 140 ? 0.5 + mixture[j] : usual(site)));
            for (String sample : column("sample")) {
                called.add(seed + sample);
            }
        }
        assertThat(called).hasSizeLessThanOrEqualTo(5 * PEOPLE / 20);
    }

    @Test
    void anotherTissueIsNamedAndSpoilsNobody() throws IOException {
        Run run = run(cohort(
                3,
                (j, site) -> j == 5 && site % 100 >= 50 && site % 100 < 70
                        ? 0.2
                        : j == 6 && isIn(site, 1000) ? 0.03 : usual(site)));
        assertThat(run.err()).contains("'p5' is far from the others", "left out");
        assertThat(calls()).containsExactly("p6 hypo 1000");
        assertThat(folder.resolve("o.outliers.json")).content().containsOnlyOnce("\"aberrant\"");
    }

    @Test
    void aFailedConversionIsLeftOutThoughItDiffersInOneUnbrokenStretch() throws IOException {
        assertThat(run(cohort(9, (j, site) -> j == 7 ? 1 - usual(site) : usual(site)))
                        .err())
                .contains("'p7' is far", "left out");
        assertThat(calls()).isEmpty();
    }

    @Test
    void xIsJudgedWithinEachSex() throws IOException {
        Path sheet = cohort(4, (j, site) -> usual(site));
        Draws draws = new Draws(4);
        for (int j = 0; j < PEOPLE; j++) {
            // One female has, at one island, the level of the males.
            int person = j;
            boolean male = j == 2 || j == 3 || j == 6 || j == 7 || j == 10;
            String rows = rows(
                    "chrX",
                    draws,
                    1000,
                    depth(j) * (male ? 0.5 : 1),
                    site -> site % 200 >= 40 ? 0.8 : male || (person == 1 && site / 200 == 2) ? 0.03 : 0.45);
            Files.writeString(folder.resolve("p" + j + ".cov"), rows, StandardOpenOption.APPEND);
        }
        run(sheet);
        assertThat(calls()).containsExactly("p1 hypo 400");
        assertThat(column("chrom")).containsExactly("chrX");
        run(sheet, "--intervals", "chrX");
        assertThat(calls()).containsExactly("p1 hypo 400");
    }

    @Test
    void aCovariateExplainsWhatASmallBatchShares() throws IOException {
        Path sheet = cohort(
                5,
                (j, site) -> j < 3 && isIn(site, 2000) ? 0.45 : usual(site),
                j -> j < 0 ? ",batch" : j < 3 ? ",a" : ",b");
        run(sheet, "--covariate", "batch");
        assertThat(calls()).isEmpty();
        Files.writeString(sheet, Files.readString(sheet).replace("p9.cov,b", "p9.cov,c"));
        assertThat(Run.refused("outliers", "--samples", sheet, "--covariate", "batch", "--output", folder.resolve("o")))
                .contains("'p9' apart");
    }

    @Test
    void storedBackgroundIsComparedWithButNotTested() throws IOException {
        Path sheet = cohort(
                6,
                (j, site) -> (j == 1 && isIn(site, 1000)) || (j == 2 && isIn(site, 2050)) ? 0.03 : usual(site),
                j -> j < 0 ? ",background" : j == 1 ? ",no" : ",yes");
        run(sheet, "--threads", 1);
        assertThat(calls()).containsExactly("p1 hypo 1000");
        byte[] fromFiles = Files.readAllBytes(folder.resolve("o.outliers.bed"));

        List<String> rows = new ArrayList<>(Files.readAllLines(sheet));
        for (int j = 2; j < PEOPLE; j++) {
            Run.ok("counts", folder.resolve("p" + j + ".cov"), "--output", folder.resolve("p" + j + ".evc"));
            rows.set(j + 1, rows.get(j + 1).replace(".cov", ".evc"));
        }
        Collections.reverse(rows.subList(1, rows.size()));
        assertThat(run(Files.write(sheet, rows), "--threads", 3).err()).contains("Reading 2 samples");
        assertThat(folder.resolve("o.outliers.bed")).hasBinaryContent(fromFiles);
    }

    @Test
    void givenRegionsAndTheFiltersApply() throws IOException {
        Path sheet = cohort(
                7, (j, site) -> j == 1 && isIn(site, 1000) ? 0.03 : j == 2 && isIn(site, 2000) ? 0.25 : usual(site));
        Path bed = Files.write(
                folder.resolve("r.bed"),
                List.of("chr1\t40000\t41200\timprint", "chr1\t80000\t81200\tpromoter", "chr1\t0\t900\tquiet"));
        run(sheet, "--regions", bed);
        assertThat(column("name")).containsExactly("imprint", "promoter");
        run(sheet, "--regions", bed, "--min-delta", 0.35);
        assertThat(column("name")).containsExactly("imprint");
    }

    @Test
    void aSmallCohortIsWarnedOfAndABadSheetRefused() throws IOException {
        Path sheet = cohort(8, (j, site) -> usual(site), j -> j < 0 ? ",background" : j == 20 ? ",perhaps" : ",");
        assertThat(Run.refused("outliers", "--samples", sheet, "--output", folder.resolve("o")))
                .contains("cohort.csv:22", "yes or no");
        List<String> rows = Files.readAllLines(sheet);
        assertThat(run(Files.write(sheet, rows.subList(0, 9))).err()).contains("only 8 people");
        assertThat(Run.refused(
                        "outliers",
                        "--samples",
                        Files.write(sheet, rows.subList(0, 5)),
                        "--output",
                        folder.resolve("o")))
                .contains("at least 5");
    }
}
