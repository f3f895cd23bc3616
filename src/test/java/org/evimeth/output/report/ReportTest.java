package org.evimeth.output.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import org.evimeth.Run;
import org.evimeth.Shared;
import org.evimeth.api.CallOptions;
import org.evimeth.api.Pipeline;
import org.evimeth.io.Progress;
import org.evimeth.study.Sample;
import org.evimeth.study.SampleSheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final Path EXAMPLE = Path.of("test-resources/example");

    @TempDir
    Path folder;

    private List<Path> files = List.of();

    /** Each argument is a file of the example and the group to put it in, as in {@code control_1=a}. */
    private static SampleSheet sheet(String... samples) {
        List<Sample> list = new ArrayList<>();
        for (String sample : samples) {
            String[] parts = sample.split("=", 2);
            list.add(Sample.of(parts[0], parts[1], EXAMPLE.resolve(parts[0] + ".cov.gz")));
        }
        return SampleSheet.of(list);
    }

    private static SampleSheet example() {
        return SampleSheet.read(EXAMPLE.resolve("samples.csv"));
    }

    private String report(SampleSheet sheet, CallOptions options) throws IOException {
        files = Pipeline.call(sheet, options.tracks(false), folder.resolve("run"), Progress.SILENT)
                .files();
        String page = Files.readString(folder.resolve("run.report.html"));
        assertThat(between(page, "<main>", "</main>").replace("data-value=\"NaN\"", ""))
                .doesNotContain("NaN", "Infinity", "null", "9223372036", folder.toString());
        return page;
    }

    private JsonObject json(String suffix) throws IOException {
        return JsonParser.parseString(Files.readString(folder.resolve("run" + suffix)))
                .getAsJsonObject();
    }

    private static String between(String text, String open, String close) {
        int start = text.indexOf(open) + open.length();
        return text.substring(start, text.indexOf(close, start));
    }

    private static String count(JsonObject object, String key) {
        return String.format(Locale.ROOT, "%,d", object.get(key).getAsLong());
    }

    @Test
    void agreesWithTheSummaryAndTheCalls() throws IOException {
        String page = report(
                example(),
                new CallOptions().annotate(EXAMPLE.resolve("genes.gtf").toAbsolutePath()));
        JsonObject sites = json(".summary.json").getAsJsonObject("sites");
        JsonObject regions = json(".summary.json").getAsJsonObject("regions");
        String finding = count(regions, "called") + " regions and " + count(sites, "called")
                + " CpG sites differ in methylation between treatment and control at a false discovery rate of 5%.";
        assertThat(page)
                .contains(finding, "▲ " + count(sites, "hyper") + "<", "▼ " + count(regions, "hypo") + "<")
                .contains("an estimate (BH)", "moderated model", "<dd>genes.gtf</dd>", "<i>SIM")
                .doesNotContain("check label");
        for (String test : List.of("fseb", "classic", "fisher", "score")) {
            assertThat(between(page, "id=overlap", "</table>"))
                    .contains("<b>" + count(sites.getAsJsonObject("calls_by_test"), test) + "</b>");
        }
        for (String line : Files.readAllLines(folder.resolve("run.dmr.bed"))) {
            String[] cells = line.split("\t", -1);
            if (!line.startsWith("#")) {
                assertThat(page)
                        .contains(String.format(
                                Locale.ROOT, "%,d-%,d", Integer.parseInt(cells[1]) + 1, Integer.parseInt(cells[2])));
            }
        }
        JsonObject multiQc = json("_mqc.json");
        assertThat(multiQc.get("description").getAsString()).isEqualTo(finding);
        JsonObject first =
                json(".summary.json").getAsJsonArray("samples").get(0).getAsJsonObject();
        assertThat(multiQc.getAsJsonObject("data").getAsJsonObject("control_1").get("sites"))
                .isEqualTo(first.get("sites"));
        assertThat(files).last().isEqualTo(folder.resolve("run.summary.json"));
    }

    @Test
    void isTheSameForAnyThreadsShardsAndLocale() throws IOException {
        List<Sample> stored = new ArrayList<>();
        for (Sample sample : example().samples()) {
            Path store = folder.resolve(sample.name() + ".evc");
            Run.ok("counts", sample.files().get(0), "--output", store);
            stored.add(Sample.of(sample.name(), sample.group(), store));
        }
        List<Path> stores = stored.stream().map(sample -> sample.files().get(0)).toList();
        CallOptions options = new CallOptions().threads(3).tracks(false);
        Path model = folder.resolve("model");
        Pipeline.fit(SampleSheet.of(stored), List.of(), options, model, Progress.SILENT);
        List<Path> shards = List.of(folder.resolve("1.evs"), folder.resolve("2.evs"));
        for (int shard = 1; shard <= 2; shard++) {
            Pipeline.scan(model, stores, shard, 2, options, shards.get(shard - 1), Progress.SILENT);
        }
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            Pipeline.gather(model, stores, shards, options, folder.resolve("staged"), Progress.SILENT);
        } finally {
            Locale.setDefault(usual);
        }
        report(example(), new CallOptions().threads(1));
        for (String suffix : List.of(".report.html", "_mqc.json")) {
            assertThat(folder.resolve("staged" + suffix)).hasSameBinaryContentAs(folder.resolve("run" + suffix));
        }
    }

    @Test
    void thePolicyAllowsExactlyThePagesStyleAndScript() throws IOException, NoSuchAlgorithmException {
        String page = report(sheet("control_1=control", "treatment_1=treatment"), new CallOptions().intervals("chr2"));
        for (String tag : List.of("style", "script")) {
            String content = between(page, "<" + tag + ">", "</" + tag + ">").replace("\r\n", "\n");
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(content.getBytes(UTF_8));
            assertThat(between(page, tag + "-src 'sha256-", "'"))
                    .as("the %s-src hash in report.html", tag)
                    .isEqualTo(Base64.getEncoder().encodeToString(hash));
        }
        assertThat(page).contains("default-src 'none'").doesNotContain("http:", "https:", " style=");
    }

    @Test
    void namesStayTextInAOneToOneRunOfGivenRegions() throws IOException {
        String attack = "<script>alert(1)</script>";
        Path bed = Files.writeString(
                folder.resolve("given.bed"),
                "chr1\t0\t2000000\t" + attack + "\nchr2\t0\t1\tempty\nchrZ\t5\t9\tnowhere\n");
        SampleSheet sheet = SampleSheet.of(List.of(
                Sample.of(attack, "\"><b>{{body}}", EXAMPLE.resolve("control_1.cov.gz")),
                Sample.of("x\u202ey", attack, EXAMPLE.resolve("treatment_1.cov.gz"))));
        String page = report(
                sheet,
                new CallOptions().control("\"><b>{{body}}").treatment(attack).regions(bed));
        assertThat(page)
                .containsOnlyOnce("<script")
                .contains("<td class=name>&lt;script&gt;alert(1)&lt;/script&gt;", "&quot;&gt;&lt;b&gt;{{body}}</h1>")
                .contains("two libraries", "too few for principal", "no tested site: 2 regions", "given in advance")
                .doesNotContain("\u202e");
        assertThat(Files.readString(folder.resolve("run_mqc.json"))).doesNotContain("<");
    }

    @Test
    void anOmnibusRunWithoutNamedGroupsHasNoDirectionsOrBaselines() throws IOException {
        SampleSheet sheet =
                sheet("control_1=a", "control_2=a", "control_3=b", "treatment_1=c", "treatment_2=c", "treatment_3=c");
        assertThat(report(sheet, new CallOptions().omnibus(true)))
                .contains("among the 3 groups", "highest group minus the lowest", "they were not computed")
                .doesNotContain("higher in", "id=overlap");
    }

    @Test
    void aThirdGroupIsShownAndAPooledTestIsQualified() throws IOException {
        SampleSheet sheet =
                sheet("treatment_3=extra", "control_1=control", "control_2=control", "treatment_1=treatment");
        assertThat(report(
                        sheet,
                        new CallOptions()
                                .control("control")
                                .treatment("treatment")
                                .test("fisher")))
                .contains("compares treatment (1 sample) with control (2 samples)", "not compared: extra (1 sample)")
                .contains("called by Fisher’s exact test with BH", "FDR of the sites is not controlled");
    }

    @Test
    void oneSiteGivesAReportWithNoCallsOrRegions() throws IOException {
        List<Sample> samples = new ArrayList<>();
        for (String name : List.of("control1", "control2", "treatment1", "treatment2")) {
            Path file = Files.writeString(folder.resolve(name + ".cov"), "m\t1\t1\t50\t5\t5\n");
            samples.add(Sample.of(name, name.substring(0, name.length() - 1), file));
        }
        assertThat(report(SampleSheet.of(samples), new CallOptions()))
                .contains("No difference in methylation was found", "no candidate regions", "None of the tests calls")
                .doesNotContain("id=region-table");
    }

    @Test
    void swappedSamplesAreNamedInTheReportAndTheSummary() throws IOException {
        SampleSheet swapped = sheet(
                "control_1=treatment",
                "control_2=control",
                "control_3=control",
                "treatment_1=control",
                "treatment_2=treatment",
                "treatment_3=treatment");
        assertThat(report(swapped, new CallOptions()))
                .contains("2 warnings", "control_1 <span class=flag>", "treatment_1 <span class=flag>");
        assertThat(json(".summary.json").get("warnings").toString())
                .contains("'control_1' resembles the group 'control' more than its own group 'treatment'");
    }

    @Test
    void findsOneWrongLabelAmongRealCellLines() throws IOException {
        List<Sample> samples = new ArrayList<>();
        for (String name : List.of("h1_r1", "h1_r2", "imr90_r1", "imr90_r2")) {
            String group = name.equals("imr90_r2") ? "treatment" : "control";
            samples.add(Sample.of(name, group, Shared.file("data/chr21_" + name + ".cov.gz")));
        }
        assertThat(report(SampleSheet.of(samples), new CallOptions().intervals("chr21:20000000-25000000")))
                .containsOnlyOnce("<span class=flag>")
                .contains("imr90_r1 <span class=flag>");
    }
}
