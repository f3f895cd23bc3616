package org.evimeth.simulation.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.evimeth.stats.fseb.GammaPrior;
import org.junit.jupiter.api.Test;

class PaperTablesTest {
    private static final long SEED = 11;

    private static void agree(List<PaperTable.Row> rows, int fromColumn, int toColumn, double tolerance) {
        assertThat(rows).isNotEmpty();
        for (PaperTable.Row row : rows) {
            for (int i = fromColumn; i < toColumn; i++) {
                assertThat(row.ours()[i])
                        .as("%s, column %d", row.setting(), i)
                        .isCloseTo(row.paper()[i], within(tolerance));
            }
        }
    }

    @Test
    void fsebTable1() {
        List<PaperTable.Row> rows = FsebTables.normalMeans(SEED).rows();
        agree(rows, 0, 3, 0.03);
        agree(rows, 3, 6, 0.01);
        // With n = 10 and ψ = 1, Efron's width comes near 0 now and then, so the mean ratio is noisy.
        agree(rows.subList(0, 1), 6, 9, 0.1);
        agree(rows.subList(1, 9), 6, 9, 0.03);
        assertThat(rows.get(4).ours()[9])
                .as("n = 100, ψ = 5, without the misprint")
                .isCloseTo(1.66, within(0.02));
    }

    @Test
    void fsebTable2Coverage() {
        agree(FsebTables.poissonIntervals(SEED, List.of(10, 100)).rows(), 0, 3, 0.01);
    }

    @Test
    void fsebTable3() {
        agree(FsebTables.poissonTests(SEED, List.of(10, 100)).rows(), 0, 12, 0.07);
    }

    /** The paper's 100 replicates leave it a standard error of 0.015 at n = 10. */
    @Test
    void fsebTable4() {
        List<PaperTable.Row> rows =
                FsebTables.binomialTests(SEED, List.of(10, 100)).rows();
        agree(rows, 0, 12, 0.04);
        // A level drawn for each site, as the paper's text has it, loses 0.02 of this power.
        double bias = rows.stream()
                .mapToDouble(row -> row.ours()[2] - row.paper()[2])
                .average()
                .orElseThrow();
        assertThat(bias).isBetween(-0.01, 0.02);
    }

    @Test
    void varianceSettingIii() {
        List<PaperTable.Row> rows = VarianceTables.risks(SEED, VarianceTables.SETTINGS.subList(2, 3))
                .rows();
        // Risks over the smallest move by up to 0.07 from seed to seed. The text's weights would move F-EBV's by 0.4.
        agree(rows.subList(1, 2), 2, 4, 0.1);
        agree(rows.subList(2, 3), 1, 4, 0.02);
    }

    @Test
    void pumps() {
        GammaPrior prior = BootstrapTables.pumpFit().fit().prior();
        assertThat(prior.shape()).isCloseTo(0.8223, within(1e-4));
        assertThat(1 / prior.rate()).isCloseTo(0.7943, within(1e-4));
        List<PaperTable.Row> rows = BootstrapTables.pumps(SEED).rows();
        agree(rows, 0, 3, 0.0006);
        agree(rows.subList(0, 1), 3, 7, 0.002);
        agree(rows, 3, 7, 0.05);
    }

    @Test
    void psychology() {
        assertThat(BootstrapTables.psychologyFit().fit().prior().b()).isCloseTo(3.9296, within(2e-4));
        List<PaperTable.Row> rows = BootstrapTables.psychology(SEED).rows();
        agree(rows, 0, 3, 0.0006);
        agree(rows, 3, 7, 0.04);
    }

    @Test
    void varianceSettingI() {
        agree(
                VarianceTables.risks(SEED, VarianceTables.SETTINGS.subList(0, 1))
                        .rows()
                        .subList(0, 3),
                1,
                4,
                0.03);
    }

    @Test
    void tweedieIntervalsCover() {
        assertThat(ChiSquareTables.coverage(SEED).rows())
                .hasSize(2)
                .allSatisfy(row -> assertThat(row.ours()[0]).isBetween(0.87, 0.93));
    }

    /**
     * The 98 triplets of a module rise and fall together, and in some studies their statistics do not clear the nulls.
     */
    @Test
    void theXorModulesStandApartWhereTheirStatisticsClearTheNulls() {
        assertThat(ChiSquareTables.xor(SEED, 4).rows())
                .filteredOn(row -> row.ours()[6] > row.ours()[7] + 10)
                .anySatisfy(row -> assertThat(row.ours()[3])
                        .as("dominating by whole intervals")
                        .isGreaterThanOrEqualTo(98))
                .allSatisfy(row -> {
                    assertThat(row.ours()[1]).as("significant module triplets").isGreaterThanOrEqualTo(98);
                    assertThat(row.ours()[5]).as("other significant triplets").isZero();
                });
    }

    @Test
    void markdownSetsThePapersFigureInBrackets() {
        PaperTable table = new PaperTable("Title", 2, "n", "a", "b");
        table.add("10", new double[] {0.126, 3}, new double[] {0.1, Double.NaN});
        assertThat(table.markdown())
                .isEqualTo("### Title\n\n| n | a | b |\n|---|---|---|\n| 10 | 0.13 (0.10) | 3.00 |\n");
    }
}
