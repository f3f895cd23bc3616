package org.evimeth.output.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import htsjdk.samtools.util.BlockCompressedInputStream;
import htsjdk.tribble.readers.TabixReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evimeth.call.Region;
import org.evimeth.call.SiteBlock;
import org.evimeth.call.SiteValue;
import org.evimeth.genome.Contig;
import org.evimeth.genome.Strand;
import org.evimeth.option.OutputChoice;
import org.evimeth.output.OutputSettings;
import org.evimeth.output.Results;
import org.evimeth.output.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TablesTest {
    private static final List<Contig> CONTIGS = List.of(
            new Contig("chr1", 1 << 30),
            new Contig("bare", 100),
            new Contig("chr2", 1 << 30),
            new Contig("chr10", 1 << 30));

    @TempDir
    Path folder;

    private void write(List<SiteBlock> blocks, List<Region> regions, boolean omnibus) {
        OutputSettings settings = new OutputSettings(
                CONTIGS,
                "a\nb",
                "c",
                Results.unannotated(),
                null,
                null,
                omnibus ? new Unsigned(List.of("x", "y", "z"), true) : Unsigned.NONE,
                OutputChoice.parse("no-tracks"),
                Tuning.NONE,
                "",
                "");
        Results.write(folder.resolve("x"), settings, blocks, regions, 2);
    }

    private Table table(String suffix) throws IOException {
        return Table.read(folder.resolve("x." + suffix));
    }

    private static Map<String, IntToDoubleFunction> valuesOf(SiteBlock block) {
        Map<String, IntToDoubleFunction> values = new HashMap<>();
        values.put("start", i -> block.position()[i]);
        values.put("end", i -> block.position()[i] + 1);
        values.put("delta", i -> block.get(SiteValue.DELTA)[i]);
        Map.of("control", block.control(), "treatment", block.treatment()).forEach((group, reads) -> {
            values.put(group + "_meth", i -> reads.methylated()[i]);
            values.put(group + "_depth", i -> reads.depth()[i]);
            values.put(group + "_level", i -> 1.0 * reads.methylated()[i] / reads.depth()[i]);
        });
        Map.of(
                        "",
                        block.chosen(),
                        "_classic",
                        block.baselines().get(0),
                        "_fisher",
                        block.baselines().get(1),
                        "_score",
                        block.baselines().get(2))
                .forEach((name, test) -> {
                    values.put("log_e" + name, i -> test.logStatistic()[i]);
                    values.put("p" + name, i -> Math.exp(test.logStatistic()[i]));
                    values.put("q" + name, i -> Math.exp(test.logQ()[i]));
                });
        values.put("control_ci_low", i -> block.get(SiteValue.CONTROL_LOW)[i]);
        values.put("control_ci_high", i -> block.get(SiteValue.CONTROL_HIGH)[i]);
        values.put("treatment_ci_low", i -> block.get(SiteValue.TREATMENT_LOW)[i]);
        values.put("treatment_ci_high", i -> block.get(SiteValue.TREATMENT_HIGH)[i]);
        values.put("effect", i -> block.get(SiteValue.EFFECT)[i]);
        values.put("adjusted_delta", i -> block.get(SiteValue.ADJUSTED_DELTA)[i]);
        values.put("adjusted_low", i -> block.get(SiteValue.ADJUSTED_LOW)[i]);
        values.put("adjusted_high", i -> block.get(SiteValue.ADJUSTED_HIGH)[i]);
        return values;
    }

    private static void assertHolds(Table table, int firstNumber, SiteBlock block, int[] sites) {
        assertThat(table.rows()).hasSize(sites.length).isNotEmpty();
        List<String> names = new ArrayList<>(List.of("start", "end"));
        names.addAll(table.columns().subList(firstNumber, table.columns().indexOf("adjusted_high") + 1));
        for (String name : names) {
            List<String> cells = table.column(name);
            IntToDoubleFunction value = valuesOf(block).get(name);
            for (int row = 0; row < sites.length; row++) {
                assertThat(Double.parseDouble(cells.get(row)))
                        .as(name)
                        .isCloseTo(
                                value.applyAsDouble(sites[row]),
                                withinPercentage(name.matches("start|end") ? 0 : 0.05));
            }
        }
    }

    @Test
    void everyCellOfASiteHoldsItsValue() throws IOException {
        SiteBlock block = Results.block(2, 0, 2000);
        write(List.of(block), List.of(), true);

        Table sites = table("sites.tsv.gz");
        assertThat(String.join(" ", sites.columns()))
                .isEqualTo("chrom start end strand control_meth control_depth treatment_meth treatment_depth delta"
                        + " log_e q log_e_classic q_classic p_fisher q_fisher p_score q_score"
                        + " adjusted_delta adjusted_low adjusted_high");
        assertThat(sites.column("chrom")).containsOnly("chr2");
        assertHolds(sites, 4, block, IntStream.range(0, block.size()).toArray());

        Table dmcs = table("dmc.bed");
        assertThat(dmcs.columns())
                .containsSequence("treatment_ci_high", "effect", "adjusted_delta")
                .endsWith("lowest_group", "highest_group", "level_x", "level_y", "level_z");
        assertHolds(
                dmcs,
                10,
                block,
                IntStream.range(0, block.size()).filter(i -> block.called()[i]).toArray());
        assertThat(dmcs.column("direction"))
                .isEqualTo(dmcs.column("delta").stream()
                        .map(delta ->
                                List.of("hypo", "none", "hyper").get(1 + (int) Math.signum(Double.parseDouble(delta))))
                        .toList());
    }

    @Test
    void regionsKeepTheirNamesAsText() throws IOException {
        double na = Double.NaN;
        write(
                List.of(),
                List.of(
                        Results.region(0, 10, 90, "", true),
                        Results.region(0, 20, 30, "a\tb", true),
                        new Region(
                                3,
                                5,
                                6,
                                "unseen",
                                Strand.NONE,
                                0,
                                na,
                                na,
                                na,
                                na,
                                na,
                                na,
                                na,
                                na,
                                false,
                                na,
                                na,
                                new Region.Adjusted(na, na, na),
                                na,
                                na,
                                List.of(na, na, na),
                                na,
                                new Region.Local(na, na, false, na, 0, 0))),
                false);

        assertThat(String.join(" ", table("regions.tsv.gz").columns()))
                .isEqualTo(
                        "chrom start end name n_sites control_level treatment_level delta log_e q q_ebh q_bh variance"
                                + " adjusted_delta adjusted_low adjusted_high control_mean_depth treatment_mean_depth"
                                + " local_delta q_local domain");
        String local = "\t-0.4\t0.001\t.";
        String numbers = "\t7\t0.75\t0.25\t-0.5\t12.5\t0.001\t0.001\tNA\t0.002\t-0.5\t-0.7\t-0.3\t30\t20";
        assertThat(table("regions.tsv.gz").rows())
                .containsExactly(
                        "chr1\t10\t90\tchr1:11-90" + numbers + local,
                        "chr1\t20\t30\ta b" + numbers + local,
                        "chr10\t5\t6\tunseen\t0" + "\tNA".repeat(15) + "\t.");
        assertThat(table("dmr.bed").rows())
                .containsExactly(
                        "chr1\t10\t90\tchr1:11-90\t30\t.\t10\t90\t0,114,178\thypo" + numbers + "\t1" + local,
                        "chr1\t20\t30\ta b\t30\t.\t20\t30\t0,114,178\thypo" + numbers + "\t2" + local);
    }

    @Test
    void theIndexesFindWhatAScanFinds() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        List<Region> regions = new ArrayList<>();
        for (int i = 0; i < 20_000; i++) {
            int start = random.nextInt(2_000_000);
            int length = 1 + random.nextInt(i % 500 == 0 ? 1_000_000 : 500);
            regions.add(Results.region(
                    random.nextBoolean() ? 0 : 3, start, start + length, i == 7 ? "n".repeat(70_000) : "", false));
        }
        regions.sort(Comparator.comparingInt(Region::contig).thenComparingInt(Region::start));
        write(
                List.of(
                        Results.block(0, 0, 3000),
                        Results.block(0, 900_000, 1),
                        Results.block(0, 900_002, 3000),
                        Results.block(2, 16_383, 1),
                        Results.block(3, 500_000, 3000)),
                regions,
                false);

        for (String suffix : List.of("sites.tsv.gz", "regions.tsv.gz")) {
            Path file = folder.resolve("x." + suffix);
            assertThat(BlockCompressedInputStream.checkTermination(file))
                    .isEqualTo(BlockCompressedInputStream.FileTermination.HAS_TERMINATOR_BLOCK);
            List<String[]> rows =
                    table(suffix).rows().stream().map(row -> row.split("\t", 4)).toList();
            try (TabixReader reader = new TabixReader(file.toString())) {
                for (int query = 0; query < 120; query++) {
                    String contig = CONTIGS.get(query % 4).name();
                    int from = query < 4 ? 0 : random.nextInt(1_300_000);
                    int to = from + 1 + random.nextInt(query < 4 ? 1 << 28 : 40_000);
                    List<String> found = new ArrayList<>();
                    TabixReader.Iterator hits = reader.query(contig, from, to);
                    for (String hit = hits.next(); hit != null; hit = hits.next()) {
                        found.add(hit);
                    }
                    assertThat(found)
                            .isEqualTo(rows.stream()
                                    .filter(row -> row[0].equals(contig)
                                            && Integer.parseInt(row[1]) < to
                                            && Integer.parseInt(row[2]) > from)
                                    .map(row -> String.join("\t", row))
                                    .toList());
                }
            }
        }
    }

    @Test
    void csiReplacesTbiOnlyPastItsReach() {
        write(List.of(Results.block(0, (1 << 29) - 1, 1)), List.of(), false);
        assertThat(folder.resolve("x.sites.tsv.gz.tbi")).exists();
        write(List.of(Results.block(0, 1 << 29, 1)), List.of(), false);
        assertThat(folder.toFile().list()).contains("x.sites.tsv.gz.csi").doesNotContain("x.sites.tsv.gz.tbi");
        write(List.of(Results.block(0, 0, 1)), List.of(), false);
        assertThat(folder.toFile().list()).contains("x.sites.tsv.gz.tbi").doesNotContain("x.sites.tsv.gz.csi");
    }

    @Test
    void theManualListsEveryColumnInOrder() throws IOException {
        String manual = Files.readString(Path.of("docs", "outputs.md"));
        for (List<? extends Column<?>> columns : List.of(
                Columns.sites(),
                Columns.regions(new Unsigned(List.of("GROUP"), true)),
                Columns.dmcs(new Unsigned(List.of("GROUP"), true), false),
                Columns.dmrs(new Unsigned(List.of("GROUP"), true), false),
                AnnotationColumns.ALL)) {
            assertThat(manual)
                    .contains(columns.stream()
                            .map(column -> "| `" + column.name() + "` | " + column.meaning() + " |\n")
                            .collect(Collectors.joining("", "|---|---|\n", "\n")));
        }
    }
}
