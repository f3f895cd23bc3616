package org.evimeth.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evimeth.Run;
import org.evimeth.stats.shrinkage.IntervalMethod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EbCommandTest {
    private static final String PUMPS =
            "count\texposure\n5\t94.32\n1\t15.72\n5\t62.88\n14\t125.76\n3\t5.24\n19\t31.44\n"
                    + "1\t1.048\n1\t1.048\n4\t2.096\n22\t10.48\n";

    @TempDir
    Path folder;

    private Path table(String text) throws IOException {
        return Files.writeString(folder.resolve("table.txt"), text);
    }

    /** The last three cells of each row. */
    private static List<double[]> results(Run run) {
        return run.out()
                .lines()
                .skip(1)
                .map(line -> line.split("[\t, ]"))
                .map(cells -> Arrays.stream(cells, cells.length - 3, cells.length)
                        .mapToDouble(cell -> cell.equals("NA") ? Double.NaN : Double.parseDouble(cell))
                        .toArray())
                .toList();
    }

    @Test
    void aTableAsASpreadsheetSavesItGivesTheCleanOnesNumbers() throws IOException {
        String clean = Run.ok("eb", "poisson", table(PUMPS)).out();
        String saved = "Pump failures;\n" + PUMPS.replace('\t', ';').replace('.', ',') + "Total;350,032\n";
        Run run = Run.ok("eb", "poisson", table(saved));
        assertThat(run.out())
                .isEqualTo(
                        "Pump failures;\n" + clean.replace('\t', ';').replace('.', ',') + "Total;350,032;NA;NA;NA\n");
        assertThat(run.err()).contains(":13: the last row looks like a total");
    }

    @Test
    void pumpsGetThePapersIntervals() throws IOException {
        Run naive = Run.ok("eb", "poisson", table(PUMPS), "--method", "naive", "--alpha", 0.1);
        assertThat(naive.out()).startsWith("count\texposure\testimate\tlow\thigh\n5\t94.32\t0.06");
        assertThat(results(naive).get(9)).containsExactly(new double[] {1.944, 1.327, 2.658}, within(6e-4));
        Run corrected = Run.ok("eb", "poisson", table(PUMPS), "--method", "bootstrap-unconditional", "--alpha", 0.1);
        assertThat(results(corrected).get(9)).containsExactly(new double[] {1.944, 1.230, 2.735}, within(0.05));
    }

    @Test
    void theSeedAloneDecidesTheBootstrap() throws IOException {
        String one = Run.ok("eb", "poisson", table(PUMPS), "--method", "bootstrap", "--threads", 1, "--replicates", 50)
                .out();
        assertThat(Run.ok("eb", "poisson", table(PUMPS), "--method", "bootstrap", "--threads", 3, "--replicates", 50)
                        .out())
                .isEqualTo(one);
        assertThat(Run.ok("eb", "poisson", table(PUMPS), "--method", "bootstrap", "--seed", 2, "--replicates", 50)
                        .out())
                .isNotEqualTo(one);
    }

    /** The other values have variance 4, so ψ² = 3 and the reach is √(2·log(1/α) + log 4 + 36/4). */
    @Test
    void normalIntervalsAtEachLevel() throws IOException {
        Path table = table("value pick\n6 yes\n-2 0\n0 TRUE\n2 no\n");
        assertThat(results(Run.ok("eb", "normal", table)).get(0)[2])
                .isCloseTo(6 + Math.sqrt(2 * Math.log(20) + Math.log(4) + 9), within(1e-5));
        assertThat(results(Run.ok("eb", "normal", table, "--simultaneous")).get(0)[2])
                .isCloseTo(6 + Math.sqrt(2 * Math.log(80) + Math.log(4) + 9), within(1e-5));
        List<double[]> selected = results(Run.ok("eb", "normal", table, "--selected", "pick"));
        assertThat(selected.get(0)[2]).isCloseTo(6 + Math.sqrt(2 * Math.log(40) + Math.log(4) + 9), within(1e-5));
        assertThat(selected.get(1)[2]).isNaN();
    }

    @Test
    void otherColumnsAndCommentsAreKeptAsTheyAre() throws IOException {
        Path table = table("\ufeff# the variance of each\r\nname, Variance ,note\r\n\"a, "
                + "\"\"b\"\"\",1.50,\r\n\r\n# between\r\n#2,2e0,\"two\r\nlines\",\r\n");
        assertThat(Run.ok("eb", "variances", table, "--df", 4).out())
                .isEqualTo("# the variance of each\nname, Variance ,note,estimate\n\"a, "
                        + "\"\"b\"\"\",1.50,,1.5\n# between\n#2,2e0,\"two\nlines\",2\n");
    }

    @Test
    void columnsCanBeRenamedAndPrefixed() throws IOException {
        Path table = table("#meth\tdepth\tlow\n3\t10\tx\n");
        assertThat(Run.refused("eb", "binomial", table, "--columns", "meth,depth"))
                .contains(":1: there is a column 'low' already");
        assertThat(Run.ok("eb", "binomial", table, "--columns", "meth,depth", "--prefix", "eb_")
                        .out())
                .startsWith("#meth\tdepth\tlow\teb_estimate\teb_low\teb_high\n");
    }

    @Test
    void badRowsNameTheirLineAndCause() throws IOException {
        List<List<String>> cases = List.of(
                List.of("binomial", "successes,trials\n1,2\n3,2\n", ":3: successes must be from 0 to the 2 trials"),
                List.of("binomial", "successes,trials\n1.5,2\n", ":2: successes must be a whole number"),
                List.of("binomial", "successes,trials\n0,0\n", ":2: trials must be at least 1"),
                List.of("binomial", "successes,trials\n1\n", ":2: the row has 1 cell, but the header has 2"),
                List.of(
                        "binomial",
                        "successes,n\n1,2\n",
                        ":1: expected a header with the columns successes and trials"),
                List.of("poisson", "count exposure\n-1 2\n", ":2: count must be 0 or more, but is '-1'"),
                List.of("poisson", "count exposure\n1 0\n", ":2: exposure must be positive"),
                List.of("normal", "value\n1\nNA\n", ":3: value must be a number, but is 'NA'"),
                List.of("normal", "value\n1,5\n", ":2: value must be a number with a decimal point"),
                List.of("normal", "value\n1e999\n", ":2: value must be a number within"),
                List.of("normal", "value,value\n1,2\n", ":1: two columns are named 'value'"),
                List.of("normal", "id,value\n\"a,2\n", ":2: a quote is opened and never closed"),
                List.of("normal", "value\n", ":1: the header has no rows"),
                List.of("normal", "", "is empty"));
        for (List<String> bad : cases) {
            Run run = Run.of("eb", bad.get(0), table(bad.get(1)));
            assertThat(run.status()).as(run.err()).isEqualTo(2);
            assertThat(run.err()).contains("table.txt", bad.get(2));
            assertThat(run.out()).isEmpty();
        }
        assertThat(Run.refused("eb", "chisq", table("statistic\n-2\n"), "--df", 2))
                .contains(":2: statistic must be 0 or more");
    }

    @Test
    void aTotalRowAndManyDegreesOfFreedomAreWarnedOf() throws IOException {
        assertThat(Run.ok("eb", "variances", table("id,variance\na,1\nTotal,1\n"), "--df", 60)
                        .err())
                .contains("looks like a total", "modified-smyth");
    }

    @Test
    void badOptionsAreUsageErrors() throws IOException {
        Path table = table("value\n1\n");
        assertThat(List.of(
                        Run.of("eb"),
                        Run.of("eb", "normal", table, "--alpha", 1),
                        Run.of("eb", "normal", table, "--method", "exact"),
                        Run.of("eb", "normal", table, "--method", "naive", "--selected", "value"),
                        Run.of("eb", "variances", table, "--df", 0),
                        Run.of("eb", "chisq", table)))
                .allSatisfy(run -> assertThat(run.status()).as(run.err()).isEqualTo(1));
    }

    @Test
    void degenerateTablesGetIntervalsOfSomeWidthByEveryMethod() throws IOException {
        List<List<String>> cases = List.of(
                List.of("normal", "value\n3\n"),
                List.of("normal", "value\n0\n0\n0\n"),
                List.of("poisson", "count exposure\n0 2\n"),
                List.of("poisson", "count exposure\n0 1\n0 5\n0 1e-9\n"),
                List.of("poisson", "count exposure\n" + "4 2\n".repeat(60)),
                List.of("poisson", "count exposure\n1e12 1\n0 1\n1 1e-50\n"),
                List.of("binomial", "successes trials\n1 1\n"),
                List.of("binomial", "successes trials\n0 9\n0 3\n"),
                List.of("binomial", "successes trials\n0 1\n1 1\n1 1\n"),
                List.of("binomial", "successes trials\n5e11 1e12\n1 1e12\n"),
                List.of("binomial", "successes trials\n" + "5 10\n".repeat(60)));
        for (List<String> odd : cases) {
            for (IntervalMethod method : IntervalMethod.values()) {
                assertThat(results(Run.ok("eb", odd.get(0), table(odd.get(1)), "--method", method, "--replicates", 50)))
                        .as("%s by %s", odd, method)
                        .isNotEmpty()
                        .allSatisfy(row -> assertThat(row[2] - row[1] + 0 * row[0])
                                .isPositive()
                                .isFinite());
            }
        }
        assertThat(Run.ok("eb", "binomial", table("successes trials\n5 10\n5 10\n"), "--method", "naive")
                        .err())
                .contains("no more than sampling explains");
    }

    @Test
    void chiSquareDetails() throws IOException {
        String nulls = IntStream.range(0, 400)
                .mapToObj(i -> -2 * Math.log((i + 0.5) / 400) + "\n")
                .collect(Collectors.joining());
        Path table = table("statistic\n900\n" + nulls);
        List<double[]> usual = results(Run.ok("eb", "chisq", table, "--df", 2));
        assertThat(usual.get(0)).containsExactly(new double[] {898, 780, 1016}, within(25.0));
        assertThat(usual.get(200)[0]).isLessThan(0.3);
        Run details = Run.ok("eb", "chisq", table, "--df", 2, "--details", "--non-null");
        assertThat(details.out()).startsWith("statistic\testimate\tlow\thigh\tsd\tlocal_fdr\tsignificant\n");
        assertThat(results(details).get(0)).containsExactly(new double[] {60, 0, 1}, within(8.0));
        assertThat(results(details).get(200)[1]).isGreaterThan(0.9);
    }
}
