package org.evimeth.counts.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.evimeth.MadeReads;
import org.evimeth.Run;
import org.evimeth.counts.Ingested;
import org.evimeth.counts.Modification;
import org.evimeth.counts.ReadOptions;
import org.evimeth.genome.Context;
import org.evimeth.io.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreOriginTest {
    private static final Path STORED = Path.of("test-resources/format-1");
    private static final List<String> SAMPLES = List.of("control_1", "control_2", "treatment_1", "treatment_2");

    @TempDir
    Path folder;

    @Test
    void everyOptionSurvivesItsKeys() {
        ReadOptions options = ReadOptions.builder()
                .reference("g.fa")
                .format("modbam")
                .bedColumns("methylated=5,depth=6")
                .context(Context.CHH)
                .mergeStrands(false)
                .modification(Modification.HMC)
                .minMapq(30)
                .minBaseQuality(7)
                .duplicates(ReadOptions.Duplicates.KEEP)
                .ignore(1)
                .ignore3Prime(2)
                .ignoreR2(3)
                .ignore3PrimeR2(4)
                .keepImproperPairs(true)
                .inverted(true)
                .minProbability(0.66)
                .build();
        assertThat(ReadingKeys.decode(ReadingKeys.encode(options))).isEqualTo(options);
        assertThat(ReadingKeys.decode(Map.of("of_a_later_release", "1"))).isEqualTo(ReadOptions.DEFAULTS);
    }

    @Test
    void theSameCountsHaveTheChecksumOfVersionOne() {
        Path text = folder.resolve("a.cov");
        Run.ok("counts", STORED.resolve("control_1.evc"), "--output", text);
        try (CountStore old = CountStore.open(STORED.resolve("control_1.evc"))) {
            assertThat(old.info().origin()).isEqualTo(StoreOrigin.UNKNOWN);
            Ingested again = Ingested.of(ReadOptions.builder().minMapq(3), text);
            assertThat(again.checksum()).isEqualTo(old.checksum());
            assertThat(again.info().origin()).isEqualTo(new StoreOrigin(Version.current(), ReadOptions.DEFAULTS));
        }
    }

    @Test
    void theSummaryHasTheOptionsOfTheStoresAndNotThoseOfTheFit() throws IOException {
        StringBuilder sheet = new StringBuilder("sample,group,file\n");
        List<Object> fitted = new ArrayList<>(List.of("--model", folder.resolve("m.evm"), "--counts"));
        for (String sample : SAMPLES) {
            Path store = folder.resolve(sample + ".evc");
            Run.ok(
                    "counts",
                    MadeReads.modified(folder.resolve(sample + ".sam")),
                    "--min-mapq",
                    20,
                    "--modification",
                    "5hmC",
                    "--output",
                    store);
            sheet.append(sample + "," + sample.replaceAll("_.", "") + "," + store + "\n");
            fitted.add(store);
        }
        Path samples = Files.writeString(folder.resolve("s.csv"), sheet);
        Run.ok("fit", "--samples", samples, "--min-mapq", 30, "--output", folder.resolve("m.evm"));
        Run.ok(Stream.concat(Stream.of("scan", "--output", folder.resolve("1.evs")), fitted.stream())
                .toArray());
        Run.ok(Stream.concat(
                        Stream.of("gather", folder.resolve("1.evs"), "--output", folder.resolve("o")), fitted.stream())
                .toArray());
        JsonObject summary = JsonParser.parseString(Files.readString(folder.resolve("o.summary.json")))
                .getAsJsonObject();
        JsonObject options = summary.getAsJsonObject("options");
        assertThat(options.get("modification").getAsString()).isEqualTo("5hmC");
        assertThat(options.getAsJsonObject("alignments").get("min_mapq").getAsInt())
                .isEqualTo(20);
        assertThat(summary.get("warnings").toString()).contains("min_mapq = 30", "min_mapq = 20");
        JsonObject first = summary.getAsJsonArray("samples").get(0).getAsJsonObject();
        assertThat(first.getAsJsonObject("reading").get("min_mapq").getAsInt()).isEqualTo(20);
        assertThat(first.get("read_by_version").getAsString()).isEqualTo(Version.current());
    }
}
