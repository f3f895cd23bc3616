package org.evimeth.output.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.evimeth.call.Model;
import org.evimeth.call.Region;
import org.evimeth.call.SiteSink;
import org.evimeth.call.data.Study;
import org.evimeth.io.InputException;
import org.evimeth.io.OutputSet;
import org.evimeth.io.Parallel;
import org.evimeth.io.Version;
import org.evimeth.output.Findings;
import org.evimeth.output.RunRecord;
import org.evimeth.output.quality.SampleQuality;

/**
 * Writes {@code PREFIX.report.html} and {@code PREFIX_mqc.json}. The caller feeds {@link #siteSink}, adds
 * {@link #warnings} to the run's, and then calls {@link #write}. The bytes depend on the results and options alone.
 */
public final class Report {
    private static final String PAGE = ".report.html";
    private static final String MULTIQC = "_mqc.json";

    private final Roster roster;
    private final SiteTally tally;
    private final SampleQuality quality;

    /** Compares the samples, on a subsample of the sites. */
    public Report(Model model, Study study) {
        roster = new Roster(model);
        GenomeAxis axis = new GenomeAxis(
                model.contigs(), model.segments(), model.settings().filters().intervals());
        tally = new SiteTally(axis, model.settings().logLevel());
        quality = SampleQuality.of(study, roster.members());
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
     * Stages both files.
     *
     * @param regions all of them, called or not
     */
    public void write(OutputSet outputs, RunRecord run, List<Region> regions, Findings findings, int threads) {
        String version = Version.current();
        List<String> halves = Parallel.map(threads, 2, half -> {
            Markup out = new Markup();
            if (half == 0) {
                AnswerSection.write(out, run, roster);
                RegionSection.write(out, run, roster, regions, findings.annotations());
                HeatmapSection.write(out, run, roster, findings);
                if (!findings.annotations().isEmpty()) {
                    GeneSection.write(out, run, findings);
                }
            } else {
                SampleSection.write(out, run, roster, quality);
                EvidenceSection.write(out, run, tally);
                MethodsSection.write(out, run, version);
            }
            return out.toString();
        });
        List<String> links = new ArrayList<>(List.of("regions", "Top regions", "heatmap", "Heatmap"));
        links.addAll(findings.annotations().isEmpty() ? List.of() : List.of("genes", "Genes"));
        links.addAll(
                List.of("samples", "Samples", "evidence", "Evidence", "tests", "Tests compared", "methods", "Methods"));
        Page.write(
                outputs,
                PAGE,
                "Differential methylation report",
                new Terms(run).title(),
                links,
                String.join("\n", halves));
        try (Writer text = Files.newBufferedWriter(outputs.stage(MULTIQC))) {
            MultiQc.write(text, run, roster, quality);
        } catch (IOException e) {
            throw new InputException(outputs.destination(MULTIQC), e);
        }
    }

    /** The result in one sentence. */
    public static String finding(RunRecord run) {
        return AnswerSection.finding(new Terms(run));
    }
}
