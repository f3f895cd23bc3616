package org.evimeth.call;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.evimeth.call.Studies.call;
import static org.evimeth.call.Studies.numbers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.evimeth.Shared;
import org.evimeth.call.Studies.Result;
import org.evimeth.output.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Public WGBS (Lister et al. 2009) and RRBS (the DSS package) data, with figures computed independently in R. */
class RealDataTest {
    @TempDir
    Path folder;

    private static List<Path> data(String... names) {
        return Arrays.stream(names)
                .map(name -> Shared.file("data/" + name + ".cov.gz"))
                .toList();
    }

    @Test
    void everySharedColumnMatchesR() throws IOException {
        List<String> lines = Files.readAllLines(Shared.file("reference/expected.tsv"));
        Table expected = new Table(List.of(lines.get(0).split("\t")), lines.subList(1, lines.size()));
        Table sites =
                call(folder, "--samples", Shared.file("reference/samples.csv")).sites();
        assertThat(sites.column("start")).isEqualTo(expected.column("start"));
        for (String column :
                List.of("delta", "log_e_classic", "q_classic", "p_fisher", "q_fisher", "p_score", "q_score")) {
            double[] want = numbers(expected, column);
            double[] got = numbers(sites, column);
            for (int i = 0; i < want.length; i++) {
                assertThat(got[i])
                        .as("%s, row %d", column, i)
                        .isCloseTo(want[i], within(1e-3 * Math.abs(want[i]) + 1e-300));
            }
        }
    }

    @Test
    void twoCellLinesWithoutReplicates() {
        Result result = call(folder, data("chr21_h1_r1"), data("chr21_imr90_r1"));
        assertThat(result.summary("sites").get("tested").getAsInt()).isEqualTo(300_684);
        assertThat(result.passing("fisher")).isCloseTo(28_051, withinPercentage(0.2));
        assertThat(result.passing("score")).isCloseTo(34_604, withinPercentage(0.2));
        assertThat(result.passing("classic")).isCloseTo(7256, withinPercentage(0.2));
        assertThat(result.dmcs()).isGreaterThan(result.passing("fisher"));
    }

    @Test
    void twoLibrariesOfOneCellLine() {
        Result result = call(folder, data("chr21_imr90_r1"), data("chr21_imr90_r2"));
        assertThat(List.of("fseb", "classic", "fisher", "score")).allMatch(test -> result.passing(test) == 0);
        assertThat(result.dmrs()).isLessThanOrEqualTo(2);
    }

    @Test
    void swappedLabelsMisleadFisherButNotTheDefault() {
        Result result = call(folder, data("rrbs_cond1_1", "rrbs_cond2_1"), data("rrbs_cond1_2", "rrbs_cond2_2"));
        assertThat(result.passing("fisher")).isEqualTo(2583);
        assertThat(result.dmcs()).isLessThanOrEqualTo(10);
        assertThat(result.dmrs()).isLessThanOrEqualTo(2);
    }

    @Test
    void partiallyMethylatedDomainsComeOutWhole() {
        Result result = call(folder, data("chr21_h1_r1", "chr21_h1_r2"), data("chr21_imr90_r1", "chr21_imr90_r2"));
        assertThat(result.dmcs()).isGreaterThanOrEqualTo(40_000);
        Table dmrs = result.table(".domains.bed");
        double[] start = numbers(dmrs, "start");
        double[] end = numbers(dmrs, "end");
        double[] delta = numbers(dmrs, "delta");
        double lost = 0;
        double lostInDomains = 0;
        for (int i = 0; i < delta.length; i++) {
            lost += delta[i] < 0 ? end[i] - start[i] : 0;
            lostInDomains += delta[i] < -0.1 && end[i] - start[i] > 100_000 ? end[i] - start[i] : 0;
        }
        assertThat(lostInDomains).isGreaterThan(10e6).isGreaterThan(0.75 * lost);
    }
}
