package org.evimeth.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.evimeth.Run;
import org.evimeth.counts.store.CountStore;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code fit}, {@code scan} and {@code gather} give the results of {@code call}, or refuse their input by name. */
class StagesTest {
    /** The last byte of the format version, which follows eight bytes of magic in a store and in a shard. */
    private static final int VERSION_BYTE = 11;

    @TempDir
    static Path shared;

    private static Stages study;
    private static Stages unreplicated;
    private static Path model;
    private static List<Path> shards;

    @TempDir
    Path folder;

    @BeforeAll
    static void scanAStudy() {
        study = Stages.simulate(shared.resolve("replicated"), "3,3", 3 * CountStore.BLOCK_ROWS, 1);
        unreplicated = Stages.simulate(shared.resolve("unreplicated"), "1,1", 2 * CountStore.BLOCK_ROWS, 2);
        model = shared.resolve("study.evm");
        Run.ok(study.fit(model, List.of()));
        shards = study.scanAll(model, 3, shared, 1);
    }

    @ParameterizedTest(name = "replicates: {0}, given regions: {1}")
    @CsvSource({"true,false", "true,true", "false,false", "false,true"})
    void threadsAndShardsChangeNoByte(boolean replicates, boolean givenRegions) throws IOException {
        Stages stages = replicates ? study : unreplicated;
        List<Object> options = givenRegions ? List.of("--regions", regions(stages)) : List.of();
        Path expected = folder.resolve("one-thread");
        Run.ok(stages.call(expected.resolve("study"), List.of(options, "--threads", 1)));
        assertThat(Files.readAllLines(expected.resolve("study.dmr.bed")))
                .anyMatch(line -> line.startsWith("chr1\t"))
                .anyMatch(line -> line.startsWith("chr10\t"));

        Run.ok(stages.call(folder.resolve("four-threads/study"), List.of(options, "--threads", 4)));
        assertSameFiles(folder.resolve("four-threads"), expected);

        Path fitted = folder.resolve("study.evm");
        Run.ok(stages.fit(fitted, List.of(options, "--threads", 4)));
        assertThat(segments(fitted))
                .as("3 shards have several segments, and some of 20 have none")
                .isBetween(6, 19);
        for (int count : new int[] {1, 3, 20}) {
            int threads = count == 3 ? 1 : 4;
            List<Path> parts = new ArrayList<>(stages.scanAll(fitted, count, folder, threads));
            Collections.reverse(parts);
            Path gathered = folder.resolve(count + "-shards");
            Run.ok(stages.gather(fitted, parts, gathered.resolve("study"), "--threads", threads));
            assertSameFiles(gathered, expected);
        }
    }

    @Test
    void threadsAndShardsChangeNoByteOnScaffolds() throws IOException {
        Stages stages = Stages.simulate(folder.resolve("scaffolds"), "3,3", 400, 30, 1);
        Run.ok(stages.call(folder.resolve("whole/study"), List.of("--threads", 1)));
        Path fitted = folder.resolve("study.evm");
        Run.ok(stages.fit(fitted, List.of("--threads", 4)));
        List<Path> parts = stages.scanAll(fitted, 4, folder, 4);
        Run.ok(stages.gather(fitted, parts, folder.resolve("gathered/study"), "--threads", 4));
        assertSameFiles(folder.resolve("gathered"), folder.resolve("whole"));
    }

    @Test
    void aShardDependsOnNeitherThreadsNorTheOrderOfStores() {
        List<Path> reversed = new ArrayList<>(study.stores());
        Collections.reverse(reversed);
        Run.ok(new Stages(study.folder(), reversed).scan(model, 2, 3, folder.resolve("2.evs"), "--threads", 4));
        assertThat(folder.resolve("2.evs")).hasSameBinaryContentAs(shards.get(1));
    }

    @Test
    void gatherRefusesAMissingShard() throws IOException {
        assertThat(refusal(study.gather(model, List.of(shards.get(0), shards.get(2)), output())))
                .contains("shard 2 of 3 is missing");
        Path absent = folder.resolve("absent.evs");
        assertThat(refusalOfSecondShard(absent)).contains(absent.toString());
    }

    @Test
    void gatherRefusesARepeatedShard() throws IOException {
        Path copy = Files.copy(shards.get(0), folder.resolve("copy.evs"));
        assertThat(refusalOfSecondShard(copy))
                .contains(copy + ": repeats shard 1", shards.get(0).toString());
    }

    @Test
    void gatherRefusesATruncatedShard() throws IOException {
        int size = (int) Files.size(shards.get(1));
        for (int length : new int[] {0, 5, 8, 12, 31, 32, size / 2, size - 20, size - 1}) {
            Path cut = truncated(shards.get(1), length);
            assertThat(refusalOfSecondShard(cut)).contains(cut + (length < 8 ? ": is not a shard" : ": is truncated"));
        }
    }

    @Test
    void gatherRefusesAShardWithAFlippedBit() throws IOException {
        for (int offset : offsets(shards.get(1))) {
            Path damaged = flipped(shards.get(1), offset, 1 << (offset % 8));
            assertThat(refusalOfSecondShard(damaged)).as("byte %d", offset).contains(damaged + ": ");
        }
    }

    @Test
    void gatherRefusesAForeignOrNewerShard() throws IOException {
        Path otherModel = folder.resolve("other.evm");
        Path foreign = folder.resolve("foreign.evs");
        Run.ok(study.fit(otherModel, List.of("--min-depth", 5)));
        Run.ok(study.scan(otherModel, 2, 3, foreign));
        assertThat(refusalOfSecondShard(foreign)).contains(foreign + ": is a foreign shard");

        Run.ok(study.scan(model, 2, 20, foreign));
        assertThat(refusalOfSecondShard(foreign)).contains(foreign + ": is one of 20 shards");
        assertThat(refusalOfSecondShard(model)).contains(model + ": is not a shard");

        Path newer = flipped(shards.get(1), VERSION_BYTE, 1);
        assertThat(refusalOfSecondShard(newer)).contains(newer + ": has format version 3");
    }

    @Test
    void aRefusalLeavesEarlierResultsAsTheyWere() throws IOException {
        Run.ok(study.gather(model, shards, folder.resolve("kept/study")));
        Run.ok(study.gather(model, shards, output()));
        Path damaged = flipped(shards.get(2), 100, 1);
        Run.refused(study.gather(model, List.of(shards.get(0), shards.get(1), damaged), output()));
        assertSameFiles(folder.resolve("out"), folder.resolve("kept"));
    }

    @Test
    void aDamagedForeignOrNewerModelIsRefused() throws IOException {
        int size = (int) Files.size(model);
        assertModelRefused(truncated(model, size - 1), "is truncated or damaged");
        assertModelRefused(truncated(model, 15), "is truncated or damaged");
        assertModelRefused(flipped(model, size / 2, 1), "is truncated or damaged");
        assertModelRefused(flipped(model, "evimeth-model ".length(), '2' ^ '3'), "has format version 3");
        assertModelRefused(shards.get(0), "is not a model");
        for (int offset = 0; offset < 20; offset++) {
            assertModelRefused(flipped(model, offset, 1), "");
        }
    }

    @Test
    void aDamagedOrNewerStoreIsRefused() throws IOException {
        Path store = study.stores().get(0);
        int size = (int) Files.size(store);
        assertStoreRefused(truncated(store, size - 1), "the count store is truncated");
        assertStoreRefused(flipped(store, size - 20, 1), "the count store is damaged");
        assertStoreRefused(flipped(store, VERSION_BYTE, 1), "is a count store of format version 3");
        assertStoreRefused(model, "is not an evimeth count store");

        // gather reads no block of a store, so only the earlier stages can notice this.
        Path damaged = flipped(store, size / 2, 1);
        Stages changed = study.withFirstStore(damaged);
        assertThat(refusal(changed.fit(output(), List.of()))).contains(damaged + ": the count store is damaged");
        assertThat(refusal(changed.scan(model, 1, 1, output()))).contains(damaged + ": the count store is damaged");
    }

    @Test
    void aStoreOfAnotherStudyIsRefusedByItsSample() throws IOException {
        Stages mixed = study.withFirstStore(unreplicated.stores().get(0));
        assertThat(refusal(mixed.scan(model, 1, 3, output()))).contains("none of the stores", "'control_1'");
        assertThat(refusal(mixed.gather(model, shards, output()))).contains("none of the stores", "'control_1'");
    }

    @Test
    void aShardReadsOnlyItsOwnPartOfAStore() throws IOException {
        // The first block holds the start of the first contig, which belongs to the first of nine shards.
        Path damaged = flipped(study.stores().get(0), 100, 1);
        Stages withDamage = study.withFirstStore(damaged);
        assertThat(refusal(withDamage.scan(model, 1, 9, output()))).contains(damaged + ": the count store is damaged");
        for (int shard : new int[] {3, 9}) {
            Run.ok(study.scan(model, shard, 9, folder.resolve("expected.evs")));
            Run.ok(withDamage.scan(model, shard, 9, folder.resolve("actual.evs")));
            assertThat(folder.resolve("actual.evs")).hasSameBinaryContentAs(folder.resolve("expected.evs"));
        }
    }

    @ParameterizedTest
    @CsvSource({"0,3", "4,3", "1,0"})
    void aShardOutOfRangeIsAUsageError(int shard, int count) {
        Run run = Run.of(study.scan(model, shard, count, output()));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("--shard must be from 1 to --shards");
    }

    private void assertModelRefused(Path file, String problem) throws IOException {
        assertThat(refusal(study.scan(file, 1, 3, output()))).contains(file + ": " + problem);
        assertThat(refusal(study.gather(file, shards, output()))).contains(file + ": " + problem);
    }

    private void assertStoreRefused(Path file, String problem) throws IOException {
        Stages changed = study.withFirstStore(file);
        assertThat(refusal(changed.fit(output(), List.of()))).contains(file + ": " + problem);
        assertThat(refusal(changed.scan(model, 1, 1, output()))).contains(file + ": " + problem);
        assertThat(refusal(changed.gather(model, shards, output()))).contains(file + ": " + problem);
    }

    private String refusalOfSecondShard(Path second) throws IOException {
        return refusal(study.gather(model, List.of(shards.get(0), second, shards.get(2)), output()));
    }

    /** The message of a command that must fail and leave nothing, hidden or not, beside {@link #output}. */
    private String refusal(Object[] command) throws IOException {
        Path outputs = Files.createDirectories(folder.resolve("out"));
        String message = Run.refused(command);
        assertThat(outputs).isEmptyDirectory();
        return message;
    }

    private Path output() {
        return folder.resolve("out/study");
    }

    /** The planted regions, one that spans every segment of a contig, and one without sites. */
    private Path regions(Stages stages) throws IOException {
        List<String> rows = new ArrayList<>(List.of("chr2\t0\t100000000", "chr1\t100000000\t100000100"));
        for (String line : Files.readAllLines(stages.folder().resolve("truth.bed"))) {
            rows.add(String.join("\t", Arrays.copyOf(line.split("\t", -1), 3)));
        }
        rows.removeIf(row -> row.startsWith("#"));
        return Files.write(folder.resolve("regions.bed"), rows);
    }

    private static int segments(Path fitted) throws IOException {
        return JsonParser.parseString(Files.readAllLines(fitted).get(1))
                .getAsJsonObject()
                .getAsJsonObject("fit")
                .getAsJsonArray("segments")
                .size();
    }

    /** Every byte of a shard's header and footer, and some of its sites and its index. */
    private static List<Integer> offsets(Path shard) throws IOException {
        int size = (int) Files.size(shard);
        List<Integer> offsets = new ArrayList<>(List.of(size / 4, size / 2, size - 1000, size - 100));
        for (int offset = 0; offset <= 12; offset++) {
            offsets.add(offset);
        }
        for (int offset = size - 21; offset < size; offset++) {
            offsets.add(offset);
        }
        return offsets;
    }

    private Path truncated(Path file, int length) throws IOException {
        return Files.write(folder.resolve("truncated"), Arrays.copyOf(Files.readAllBytes(file), length));
    }

    private Path flipped(Path file, int offset, int bits) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        bytes[offset] ^= (byte) bits;
        return Files.write(folder.resolve("flipped"), bytes);
    }

    private static void assertSameFiles(Path actual, Path expected) throws IOException {
        List<Path> names = names(expected);
        assertThat(names).contains(Path.of("study.sites.tsv.gz"), Path.of("study.delta.bw"));
        assertThat(names(actual)).isEqualTo(names);
        for (Path name : names) {
            assertThat(Files.mismatch(actual.resolve(name), expected.resolve(name)))
                    .as("the first byte at which %s differs", actual.resolve(name))
                    .isEqualTo(-1);
        }
    }

    private static List<Path> names(Path directory) throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.map(directory::relativize).sorted().toList();
        }
    }
}
