package org.evimeth.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.evimeth.call.Region;
import org.evimeth.call.SiteBlock;
import org.evimeth.genome.Contig;
import org.evimeth.io.OutputSet;
import org.evimeth.option.OutputChoice;
import org.evimeth.output.tables.Tuning;
import org.evimeth.output.tables.Unsigned;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class ResultWritersTest {
    private static final List<Contig> CONTIGS = List.of(new Contig("chr1", 50_000_000));
    private static final List<Region> REGIONS = List.of(Results.region(0, 1000, 1500, "", true));
    private static final List<SiteBlock> BLOCKS = List.of(Results.block(0, 0, 100));

    @TempDir
    Path folder;

    private List<Path> write(String prefix, String control, String treatment, String hub, boolean tracks) {
        OutputSettings settings = new OutputSettings(
                CONTIGS,
                control,
                treatment,
                Results.unannotated(),
                hub,
                null,
                Unsigned.NONE,
                OutputChoice.parse(tracks ? "default" : "no-tracks"),
                Tuning.NONE,
                "",
                "");
        return Results.write(folder.resolve(prefix), settings, BLOCKS, REGIONS, 1);
    }

    @Test
    void threadsDoNotChangeAByte() {
        List<SiteBlock> blocks = IntStream.range(0, 24)
                .mapToObj(i -> Results.block(0, i * 1_000_000, i % 3 == 0 ? 5000 : 1 + 10 * i))
                .toList();
        List<Path> files = Results.write(folder.resolve("one/x"), Results.settings(CONTIGS), blocks, REGIONS, 1);
        Results.write(folder.resolve("four/x"), Results.settings(CONTIGS), blocks, REGIONS, 4);
        assertThat(files)
                .hasSize(18)
                .allSatisfy(file -> assertThat(file)
                        .hasSameBinaryContentAs(folder.resolve("four").resolve(file.getFileName())));
    }

    @Test
    void anAbandonedRunLeavesNothing() {
        try (OutputSet outputs = new OutputSet(folder.resolve("x"), List.of());
                ResultWriters writers = new ResultWriters(outputs, Results.settings(CONTIGS))) {
            writers.siteSinks()
                    .forEach(sink -> sink.prepare(BLOCKS.subList(0, 1)).run());
        }
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({
        "wild type,../up,wild_type,.._up", "Delta,evidence,Delta_control,evidence_treatment",
        "a/b,A b,a_b,A_b_treatment", "对照,处理,control,treatment"
    })
    void groupsGetSafeAndDistinctFiles(String control, String treatment, String controlFile, String treatmentFile) {
        write("x", control, treatment, null, true);
        assertThat(folder.toFile().list((parent, name) -> name.endsWith(".bw")))
                .containsExactlyInAnyOrder(
                        "x.delta.bw", "x.evidence.bw", "x." + controlFile + ".bw", "x." + treatmentFile + ".bw");
    }

    @Test
    void theSessionNamesEveryTrackAndHoldsNoMarkup() throws Exception {
        write("a & b", "<b>\"c\"", "t", "hg38", true);
        Element session = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("a & b.igv.xml").toFile())
                .getDocumentElement();
        assertThat(session.getAttribute("genome")).isEqualTo("hg38");
        assertThat(session.getAttribute("locus")).isEqualTo("chr1:1-3500");
        assertThat(attributes(session, "Resource", "path"))
                .hasSize(6)
                .allMatch(path -> Files.exists(folder.resolve(path)));
        assertThat(attributes(session, "Track", "name")).contains("_b__c_ methylation");
    }

    private static List<String> attributes(Element root, String tag, String name) {
        NodeList nodes = root.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> ((Element) nodes.item(i)).getAttribute(name))
                .toList();
    }

    @Test
    void theHubNamesEveryTrackAndTakesNoSettingFromAGroupName() throws IOException {
        write("a b", "c\ntrack extra <i>\\", "t", "hg38", true);
        List<String> lines = Files.readAllLines(folder.resolve("a b.hub.txt"));
        assertThat(lines)
                .contains("useOneFile on", "genome hg38", "bigDataUrl a%20b.dmr.bb", "bigDataUrl a%20b.t.bw")
                .noneMatch(line -> line.contains("<") || line.contains("\\"));
        assertThat(lines)
                .filteredOn(line -> line.startsWith("track "))
                .hasSize(6)
                .doesNotHaveDuplicates();
    }

    @Test
    void trackFilesHaveATrackLineAndNinePlainColumns() throws IOException {
        OutputSettings settings = new OutputSettings(
                CONTIGS,
                "a\" b=\"c",
                "t",
                Results.unannotated(),
                null,
                null,
                Unsigned.NONE,
                OutputChoice.DEFAULT,
                Tuning.NONE,
                "",
                "");
        Results.write(
                folder.resolve("x"), settings, BLOCKS, List.of(Results.region(0, 10, 90, "my <b> region", true)), 1);
        assertThat(Files.readAllLines(folder.resolve("x.dmr.track.bed")))
                .containsExactly(
                        "track name=\"x DMRs\" description=\"DMRs: t against a_ b__c\" itemRgb=On visibility=pack",
                        "chr1\t10\t90\tmy__b__region:-0.5\t30\t.\t10\t90\t0,114,178");
    }
}
