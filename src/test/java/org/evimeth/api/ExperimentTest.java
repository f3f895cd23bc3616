package org.evimeth.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import htsjdk.samtools.util.Interval;
import htsjdk.samtools.util.Locatable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evimeth.call.FdrMethod;
import org.evimeth.counts.ReadOptions;
import org.evimeth.genome.Place;
import org.evimeth.io.InputException;
import org.evimeth.io.Progress;
import org.evimeth.io.UsageException;
import org.evimeth.study.SampleSheet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentTest {
    /** Enough sites for several segments, with missing samples and contigs that are not in alphabetical order. */
    private static final List<Row> ROWS = rows();

    private static final Experiment RANDOM = build();

    @TempDir
    Path folder;

    private record Row(String contig, int position, List<Integer> methylated, List<Integer> depth) {
        static Row of(SiteCounts site) {
            return new Row(
                    site.getContig(),
                    site.getStart(),
                    IntStream.range(0, 3).mapToObj(site::methylated).toList(),
                    IntStream.range(0, 3).mapToObj(site::depth).toList());
        }

        boolean in(List<Interval> ranges) {
            return ranges.stream().anyMatch(new Interval(contig, position, position)::overlaps);
        }
    }

    private static List<Row> rows() {
        Random random = new Random(1);
        List<Row> rows = new ArrayList<>();
        for (String contig : List.of("chr2", "chr10")) {
            for (int position = 1; position <= 50_000; position += 1 + random.nextInt(3)) {
                List<Integer> depth = List.of(1 + random.nextInt(9), random.nextInt(5), random.nextInt(5));
                rows.add(new Row(
                        contig,
                        position,
                        depth.stream().map(n -> random.nextInt(n + 1)).toList(),
                        depth));
            }
        }
        return rows;
    }

    private static Experiment build() {
        ExperimentBuilder builder = Experiment.builder()
                .sample("a", "control")
                .sample("b", "control")
                .sample("c", "treatment");
        List<Row> shuffled = new ArrayList<>(ROWS);
        Collections.shuffle(shuffled, new Random(2));
        shuffled.forEach(row -> builder.site(row.contig, row.position, array(row.methylated), array(row.depth)));
        return builder.build();
    }

    private static int[] array(List<Integer> values) {
        return values.stream().mapToInt(Integer::intValue).toArray();
    }

    private static List<Row> rowsOf(Experiment experiment) {
        return experiment.sites().map(Row::of).toList();
    }

    private static List<Interval> ranges(Random random) {
        return Stream.generate(() -> {
                    int start = 1 + random.nextInt(50_000);
                    int length = random.nextInt(random.nextBoolean() ? 4 : 30_000);
                    return new Interval(random.nextBoolean() ? "chr2" : "chr10", start, start + length);
                })
                .limit(4)
                .toList();
    }

    @AfterAll
    static void close() {
        RANDOM.close();
    }

    @Test
    void countsFromMemoryComeBackInGenomeOrder() {
        assertThat(rowsOf(RANDOM)).isEqualTo(ROWS);
        assertThat(RANDOM.contigs()).extracting(Locatable::getContig).containsExactly("chr2", "chr10");
    }

    @Test
    void subsetsAndExclusionsAgreeWithAScan() {
        Random random = new Random(3);
        for (int trial = 0; trial < 12; trial++) {
            List<Interval> first = ranges(random);
            List<Interval> second = ranges(random);
            List<Interval> out = ranges(random).subList(0, 1);
            assertThat(rowsOf(RANDOM.subset(first).exclude(out).subset(second)))
                    .isEqualTo(ROWS.stream()
                            .filter(row -> row.in(first) && row.in(second) && !row.in(out))
                            .toList());
        }
    }

    @Test
    void rangesAreOneBasedInclusiveAndTakeAliases() {
        int last = ROWS.get(2).position;
        Experiment start = RANDOM.subset(new Interval("2", 1, last));
        assertThat(rowsOf(start)).isEqualTo(ROWS.subList(0, 3));
        assertThat(start.contigs()).hasSize(1);
        assertThatThrownBy(() -> RANDOM.subset(new Interval("chr2", 0, 5))).isInstanceOf(UsageException.class);
    }

    @Test
    void anEmptySubsetIsNotTheWholeGenome() {
        Experiment none = RANDOM.subset(new Interval("chr2", 1, 9)).subset(new Interval("chr2", 10, 20));
        assertThat(none.sites()).isEmpty();
        assertThat(none.filter(site -> true).sites()).isEmpty();
        assertThatThrownBy(() -> none.test(new CallOptions())).hasMessageContaining("no base in common");
        assertThatThrownBy(() -> RANDOM.filter(site -> site.depth(1) == 0).test(new CallOptions()))
                .hasMessageContaining("the sample 'b' no site");
    }

    @Test
    void filtersSitesAndDepths() {
        assertThat(rowsOf(RANDOM.filter(site -> site.coveredSamples() == 2)))
                .isEqualTo(ROWS.stream()
                        .filter(row -> Collections.frequency(row.depth, 0) == 1)
                        .toList());
        assertThat(RANDOM.filterDepth(2, 9)
                        .filterDepth(1, 3)
                        .sites()
                        .map(site -> Row.of(site).depth)
                        .toList())
                .isEqualTo(ROWS.stream()
                        .map(row -> row.depth.stream()
                                .map(n -> n == 2 || n == 3 ? n : 0)
                                .toList())
                        .filter(depth -> !depth.equals(List.of(0, 0, 0)))
                        .toList());
    }

    @Test
    void selectsAndOrdersSamples() {
        Experiment two = RANDOM.selectSamples(List.of("c", "b"));
        assertThat(two.sampleNames()).containsExactly("c", "b");
        assertThat(two.sites()
                        .map(site -> List.of(site.depth(1), site.depth(0)))
                        .toList())
                .isEqualTo(ROWS.stream()
                        .map(row -> row.depth.subList(1, 3))
                        .filter(depth -> !depth.equals(List.of(0, 0)))
                        .toList());
        assertThat(RANDOM.selectSamples(sample -> sample.group().equals("control"))
                        .sampleNames())
                .containsExactly("a", "b");
        assertThatThrownBy(() -> RANDOM.selectSamples(List.of("d"))).hasMessageContaining("no sample is named 'd'");
    }

    @Test
    void theBuilderRefusesImpossibleCounts() throws IOException {
        ExperimentBuilder builder = Experiment.builder().sample("a", "control").sample("b", "treatment");
        int[] counts = {1, 0};
        assertThatThrownBy(() -> builder.sample("a", "x")).hasMessageContaining("two samples");
        assertThatThrownBy(() -> builder.sample("c", "x\ty")).hasMessageContaining("control characters");
        assertThatThrownBy(() -> builder.site("chr1", 0, counts, counts)).hasMessageContaining("position from 1");
        assertThatThrownBy(() -> builder.site("chr1", 5, counts, new int[3])).hasMessageContaining("each of 2");
        assertThatThrownBy(() -> builder.site("chr1", 5, counts, new int[2]))
                .hasMessage("chr1:5: 'a' cannot have 1 methylated reads of 0");
        builder.site("chr1", 5, counts, counts);
        assertThatThrownBy(() -> builder.build(new CallOptions().tmpDir(folder)))
                .hasMessageContaining("'b' has no site");
        assertThat(folder).isEmptyDirectory();
        assertThatThrownBy(builder.site("1", 5, counts, counts)::build).hasMessage("chr1:5: the site was added twice");
    }

    @Test
    void closingRemovesTheFolderAndEndsAllThatIsDerived() {
        Experiment experiment =
                Experiment.read(SampleSheet.read(Example.SHEET), new CallOptions().tmpDir(folder), Progress.SILENT);
        Experiment subset = experiment.subset(new Interval("chr1", 1, 100_000));
        Results results = subset.test(new CallOptions());
        Stream<SiteResult> pending = results.sites();
        assertThat(folder).isNotEmptyDirectory();
        experiment.close();
        experiment.close();
        assertThat(folder).isEmptyDirectory();
        assertThatThrownBy(subset::sites).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(pending::toList).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aBadFileIsNamedAndLeavesNothing() throws IOException {
        Path bad = Files.writeString(folder.resolve("bad.cov"), "chr1\t5\t5\t50\t1\t1\nchr1\t5\t5\t50\t1\t1\n");
        SampleSheet sheet = SampleSheet.ofFiles(List.of(Example.counts("control_1")), List.of(bad));
        Path temporary = folder.resolve("tmp");
        assertThatThrownBy(() -> Experiment.read(sheet, new CallOptions().tmpDir(temporary), Progress.SILENT))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("bad.cov:2");
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void readingOptionsThatComeTooLateAreRefused() {
        CallOptions options = new CallOptions()
                .reading(ReadOptions.builder().mergeStrands(false).build());
        assertThatThrownBy(() -> RANDOM.test(options)).isInstanceOf(UsageException.class);
    }

    @Test
    void aCopyOfTheOptionsIsEqualAndIndependent() {
        Interval range = new Interval("chr1", 1, 2);
        CallOptions options = new CallOptions()
                .control("a")
                .treatment("b")
                .covariate("c")
                .omnibus(true)
                .reading(ReadOptions.DEFAULTS.withFormat("dss"))
                .fdr(0.2)
                .fdrMethod(FdrMethod.BH)
                .test("score")
                .window(3)
                .minDepth(4)
                .maxDepth(5)
                .minSamples(6)
                .minDelta(0.3)
                .regions(List.of(range))
                .intervals("x")
                .intervals(range)
                .exclude("y")
                .exclude(range)
                .annotate(folder)
                .chromSizes(folder)
                .hub("hg38")
                .tracks(false)
                .threads(999)
                .tmpDir(folder);
        CallOptions copy = options.copy();
        assertThat(copy.recorded().toJson()).isEqualTo(options.recorded().toJson());
        assertThat(copy.threads()).isEqualTo(999);
        copy.option("min-depth", "77").option("exclude", "z").exclude(range);
        assertThat(copy.recorded().toJson()).containsEntry("min_depth", 77);
        assertThat(options.recorded().toJson()).doesNotContainEntry("min_depth", 77);
        assertThat(Place.intervalsOf(options.exclusions(Progress.SILENT).excluded()))
                .hasSize(2);
        assertThat(Place.intervalsOf(copy.exclusions(Progress.SILENT).excluded()))
                .hasSize(4);
    }
}
