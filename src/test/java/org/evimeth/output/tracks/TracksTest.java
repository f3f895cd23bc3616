package org.evimeth.output.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.evimeth.call.Region;
import org.evimeth.call.SiteBlock;
import org.evimeth.call.SiteValue;
import org.evimeth.genome.Contig;
import org.evimeth.output.Results;
import org.evimeth.output.Table;
import org.evimeth.output.tracks.BigFileReader.Item;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TracksTest {
    private static final List<Contig> CONTIGS = List.of(
            new Contig("chr1", 3_000_000),
            new Contig("bare", 100),
            new Contig("chr2", 900),
            new Contig("chr10", Integer.MAX_VALUE));

    @TempDir
    Path folder;

    private void write(List<Contig> contigs, List<SiteBlock> blocks, List<Region> regions) {
        Results.write(folder.resolve("x"), Results.settings(contigs), blocks, regions, 2);
    }

    private BigFileReader read(String suffix) throws IOException {
        return new BigFileReader(folder.resolve("x." + suffix));
    }

    /** Checks each zoom level against the value of each base; overlapping items add up. */
    private static void assertZoomsSummarise(BigFileReader file) {
        TreeMap<Long, Double> bases = new TreeMap<>();
        for (Item item : file.items()) {
            for (int base = item.start(); base < item.end(); base++) {
                bases.merge(((long) item.contig() << 32) + base, (double) item.value(), Double::sum);
            }
        }
        assertThat(file.basesCovered()).isEqualTo(bases.size());
        assertThat(file.zoomLevels()).isPositive();
        for (int level = 0; level < file.zoomLevels(); level++) {
            int width = file.binWidth(level);
            Map<Long, TreeMap<Long, Double>> bins = new LinkedHashMap<>();
            bases.forEach((base, value) ->
                    bins.computeIfAbsent(base / width, bin -> new TreeMap<>()).put(base, value));
            List<ZoomSummary> written = file.zoom(level);
            assertThat(written).hasSize(bins.size());
            int i = 0;
            for (TreeMap<Long, Double> bin : bins.values()) {
                ZoomSummary summary = written.get(i++);
                DoubleSummaryStatistics values =
                        bin.values().stream().mapToDouble(v -> v).summaryStatistics();
                double squares = bin.values().stream().mapToDouble(v -> v * v).sum();
                assertThat(((long) summary.contig() << 32) + summary.start()).isEqualTo(bin.firstKey());
                assertThat(summary.end()).isEqualTo(bin.lastKey().intValue() + 1);
                assertThat(summary.bases()).isEqualTo(values.getCount());
                assertThat(new double[] {summary.min(), summary.max(), summary.sum(), summary.squares()})
                        .containsExactly(
                                new double[] {values.getMin(), values.getMax(), values.getSum(), squares},
                                within(1e-6 * (1 + squares)));
            }
        }
    }

    @Test
    void bigWigsHoldEachSiteRawAndZoomed() throws IOException {
        SiteBlock first = Results.block(0, 0, 9000);
        List<SiteBlock> blocks = List.of(
                first,
                Results.block(0, first.position()[8999] + 1, 700),
                Results.block(2, 899, 1),
                Results.block(3, Integer.MAX_VALUE - 1, 1));
        write(CONTIGS, blocks, List.of());
        Map<String, ToDoubleBiFunction<SiteBlock, Integer>> tracks = Map.of(
                "delta", (block, i) -> block.get(SiteValue.DELTA)[i],
                "evidence",
                        (block, i) -> Math.signum(block.get(SiteValue.DELTA)[i])
                                * Math.max(0, block.chosen().logStatistic()[i]),
                "normal",
                        (block, i) -> 1.0
                                * block.control().methylated()[i]
                                / block.control().depth()[i],
                "tumour",
                        (block, i) -> 1.0
                                * block.treatment().methylated()[i]
                                / block.treatment().depth()[i]);
        for (String track : tracks.keySet()) {
            BigFileReader file = read(track + ".bw");
            List<Item> items = file.items();
            int next = 0;
            for (SiteBlock block : blocks) {
                for (int i = 0; i < block.size(); i++) {
                    Item item = items.get(next++);
                    assertThat(item)
                            .isEqualTo(new Item(
                                    block.contig(), block.position()[i], block.position()[i] + 1, item.value(), ""));
                    assertThat((double) item.value())
                            .isCloseTo(tracks.get(track).applyAsDouble(block, i), within(0.0005));
                }
            }
            assertThat(items).hasSize(next);
            assertZoomsSummarise(file);
        }
    }

    @Test
    void aSiteWithoutAValueIsLeftOut() throws IOException {
        SiteBlock block = Results.block(0, 5, 2);
        block.get(SiteValue.DELTA)[1] = Double.NaN;
        write(CONTIGS, List.of(block), List.of());
        assertThat(read("delta.bw").items()).extracting(Item::start).containsExactly(5);
    }

    @Test
    void manyContigsAndSparseSitesNeedDeepTreesAndSpilledZooms() throws IOException {
        List<Contig> contigs = IntStream.range(0, 600)
                .mapToObj(i -> new Contig("scaffold" + i, 1_000_000 + i))
                .toList();
        List<SiteBlock> blocks =
                IntStream.range(0, 600).mapToObj(i -> Results.block(i, 0, 40)).toList();
        blocks.forEach(block -> IntStream.range(0, 40).forEach(i -> block.position()[i] += 10_000 * i));
        write(contigs, blocks, List.of());
        BigFileReader file = read("delta.bw");
        for (int i = 0; i < contigs.size(); i++) {
            assertThat(file.contig("scaffold" + i)).containsExactly(i, 1_000_000 + i);
        }
        assertThat(file.items()).hasSize(24_000);
        assertZoomsSummarise(file);
    }

    @Test
    void aZoomLevelThatMergesNextToNothingIsLeftOut() throws IOException {
        List<Contig> contigs = IntStream.range(0, 12_000)
                .mapToObj(i -> new Contig("c" + i, 30_000_000))
                .toList();
        write(
                contigs,
                IntStream.range(0, 12_000)
                        .mapToObj(i -> Results.block(i, 20_000_000, 2))
                        .toList(),
                List.of());
        BigFileReader file = read("delta.bw");
        assertThat(file.zoomLevels()).isOne();
        assertZoomsSummarise(file);
        // A linear index of each contig's whole length would be 117 MB.
        try (InputStream index = new GZIPInputStream(Files.newInputStream(folder.resolve("x.sites.tsv.gz.tbi")))) {
            assertThat(index.readAllBytes()).hasSizeLessThan(1_000_000);
        }
    }

    @Test
    void theBigBedHoldsTheRowsOfTheBedAndTheirDepth() throws IOException {
        List<Region> regions = new ArrayList<>(List.of(Results.region(0, 0, 40_000, "long", true)));
        for (int i = 0; i < 600; i++) {
            regions.add(Results.region(0, 100 * i, 100 * i + 1 + i % 170, "", i % 7 != 0));
        }
        regions.add(Results.region(2, 800, 1000, "past the last site", true));
        write(CONTIGS, List.of(), regions);
        BigFileReader file = read("dmr.bb");
        Table bed = Table.read(folder.resolve("x.dmr.bed"));
        assertThat(file.items())
                .map(item -> CONTIGS.get(item.contig()).name() + "\t" + item.start() + "\t" + item.end() + "\t"
                        + item.text())
                .isEqualTo(bed.rows());
        assertThat(file.autoSql().lines().filter(line -> line.matches("\\S+ \\w+; \"[^\"]+\"")))
                .hasSameSizeAs(bed.columns());
        assertThat(file.contig("chr2")).containsExactly(2, 1000);
        assertZoomsSummarise(file);
    }

    @Test
    void theBigBedOfSitesHoldsTheRowsOfTheirBed() throws IOException {
        write(
                CONTIGS,
                List.of(Results.block(0, 0, 20_000), Results.block(0, 2_500_000, 500), Results.block(3, 0, 500)),
                List.of());
        BigFileReader file = read("dmc.bb");
        assertThat(file.items())
                .hasSizeGreaterThan(256)
                .map(item -> CONTIGS.get(item.contig()).name() + "\t" + item.start() + "\t" + item.end() + "\t"
                        + item.text())
                .isEqualTo(Table.read(folder.resolve("x.dmc.bed")).rows());
        assertZoomsSummarise(file);
    }

    @Test
    void aRunWithNothingGivesEmptyTracks() throws IOException {
        write(CONTIGS, List.of(), List.of());
        assertThat(read("dmr.bb").items()).isEmpty();
        assertThat(read("delta.bw").items()).isEmpty();
    }
}
