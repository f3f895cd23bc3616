package org.evimeth.output.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.evimeth.call.Model;
import org.evimeth.call.Region;
import org.evimeth.call.SiteSink;
import org.evimeth.call.data.Study;
import org.evimeth.call.evidence.HiddenAxis;
import org.evimeth.io.InputException;
import org.evimeth.io.OutputSet;
import org.evimeth.io.Parallel;
import org.evimeth.io.Version;
import org.evimeth.option.OutputChoice;
import org.evimeth.option.OutputKind;
import org.evimeth.output.Findings;
import org.evimeth.output.RunRecord;
import org.evimeth.output.quality.SampleQuality;

/**
 * Writes {@code PREFIX.report.html} and {@code PREFIX_mqc.json}. The caller feeds {@link #siteSink}, adds
 * {@link #warnings} to the run's, and then calls {@link #write}. The bytes depend on the results and options alone.
 */
public final class Report {
    /** What follows the prefix in the name of the page. */
    public static final String PAGE = ".report.html";

    private static final String MULTIQC = "_mqc.json";

    private final Roster roster;
    private final SiteTally tally;
    private final SampleQuality quality;

    /** A section of the page, and the words of the link to it. */
    private record Part(String id, String link, boolean shown, Consumer<Markup> content) {}

    /** Compares the samples, on a subsample of the sites. */
    public Report(Model model, Study study) {
        roster = new Roster(model);
        GenomeAxis axis = new GenomeAxis(
                model.contigs(), model.segments(), model.settings().filters().intervals());
        tally = new SiteTally(axis, model.settings().logLevel(), model.design().typicalChange());
        quality = SampleQuality.of(study, roster.members());
    }

    /** What follows the prefix in the names of the chosen files. */
    public static List<String> suffixes(OutputChoice choice) {
        List<String> suffixes = new ArrayList<>(choice.has(OutputKind.REPORT) ? List.of(PAGE) : List.of());
        suffixes.addAll(choice.has(OutputKind.MULTIQC) ? List.of(MULTIQC) : List.of());
        return suffixes;
    }

    /** The sink that must see every block of sites. */
    public SiteSink siteSink() {
        return tally;
    }

    /** One warning for each sample that sits with another group. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (var entry : quality.misplaced().entrySet()) {
            warnings.add("the sample '" + roster.name(entry.getKey()) + "' resembles the group '"
                    + roster.groups().get(entry.getValue()) + "' more than its own group '"
                    + roster.groupName(entry.getKey())
                    + "'; check for a swapped label, an outlier, or a batch or pairing that the design leaves out");
        }
        return warnings;
    }

    /**
     * Stages the chosen files.
     *
     * @param regions all of them, called or not
     */
    public void write(OutputSet outputs, RunRecord run, List<Region> regions, Findings findings, int threads) {
        if (run.choice().has(OutputKind.REPORT)) {
            writePage(outputs, run, regions, findings, threads);
        }
        if (run.choice().has(OutputKind.MULTIQC)) {
            try (Writer text = Files.newBufferedWriter(outputs.stage(MULTIQC))) {
                MultiQc.write(text, run, roster, quality);
            } catch (IOException e) {
                throw new InputException(outputs.destination(MULTIQC), e);
            }
        }
    }

    private void writePage(OutputSet outputs, RunRecord run, List<Region> regions, Findings findings, int threads) {
        List<HiddenAxis> axes = run.model().axes();
        List<Part> parts = Stream.of(
                        new Part("", "", true, out -> AnswerSection.write(out, run, roster)),
                        new Part(
                                "contrasts",
                                "Comparisons",
                                !run.overview().comparisons().isEmpty(),
                                out -> ContrastSection.write(out, run, run.overview())),
                        new Part(
                                "scales",
                                "Scales",
                                run.outcome().isBroad(),
                                out -> ScaleSection.write(out, run, findings)),
                        new Part(
                                "regions",
                                "Top regions",
                                true,
                                out -> RegionSection.write(out, run, roster, regions, findings.annotations())),
                        new Part("heatmap", "Heatmap", true, out -> HeatmapSection.write(out, run, roster, findings)),
                        new Part(
                                "domains",
                                "Domains",
                                !findings.domains().rows().isEmpty(),
                                out -> DomainSection.write(out, run, roster, findings.domains())),
                        new Part(
                                "genes",
                                "Genes",
                                !findings.annotations().isEmpty(),
                                out -> GeneSection.write(out, run, findings)),
                        new Part("samples", "Samples", true, out -> SampleSection.write(out, run, roster, quality)),
                        new Part(
                                "m-bias",
                                "M-bias",
                                BiasSection.isShown(run.study()),
                                out -> BiasSection.write(out, run.study(), roster)),
                        new Part(
                                "factors",
                                "Hidden factors",
                                !axes.isEmpty(),
                                out -> HiddenFactorSection.write(out, axes, roster)),
                        new Part("evidence", "Evidence", true, out -> EvidenceSection.write(out, run, tally)),
                        new Part("methods", "Methods", true, out -> MethodsSection.write(out, run, Version.current())))
                .filter(Part::shown)
                .toList();
        List<String> written = Parallel.map(threads, parts.size(), part -> {
            Markup out = new Markup();
            parts.get(part).content.accept(out);
            return out.toString();
        });
        List<String> links = parts.stream()
                .filter(part -> !part.id.isEmpty())
                .flatMap(part -> Stream.of(part.id, part.link))
                .toList();
        Page.write(
                outputs,
                PAGE,
                "Differential methylation report",
                new Terms(run).title(),
                links,
                String.join("\n", written));
    }

    /** The whole genome's difference in one sentence. */
    public static String genome(RunRecord run) {
        return ScaleSection.genome(run);
    }

    /** The result in one sentence. */
    public static String finding(RunRecord run) {
        return AnswerSection.finding(new Terms(run));
    }
}
