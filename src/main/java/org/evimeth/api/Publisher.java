package org.evimeth.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.evimeth.call.Model;
import org.evimeth.call.Outcome;
import org.evimeth.call.SiteSink;
import org.evimeth.call.data.Study;
import org.evimeth.counts.Mark;
import org.evimeth.counts.ReadOptions;
import org.evimeth.genome.Contig;
import org.evimeth.genome.ContigAliases;
import org.evimeth.genome.ContigMatch;
import org.evimeth.io.OutputSet;
import org.evimeth.io.Parallel;
import org.evimeth.option.DesignOptions;
import org.evimeth.option.OptionValues;
import org.evimeth.option.OutputOptions;
import org.evimeth.option.Provenance;
import org.evimeth.output.EarlierRun;
import org.evimeth.output.Findings;
import org.evimeth.output.FollowUps;
import org.evimeth.output.OutputSettings;
import org.evimeth.output.ResultWriters;
import org.evimeth.output.RunRecord;
import org.evimeth.output.SummaryJson;
import org.evimeth.output.annotation.Annotations;
import org.evimeth.output.contrasts.Compared;
import org.evimeth.output.contrasts.Marker;
import org.evimeth.output.contrasts.Overview;
import org.evimeth.output.genes.GeneSets;
import org.evimeth.output.report.Report;
import org.evimeth.output.tables.Dmrs;
import org.evimeth.output.tables.Tables;
import org.evimeth.output.tables.Tuning;
import org.evimeth.output.tables.Unsigned;
import org.evimeth.output.tracks.ChromSizes;
import org.evimeth.output.tracks.Tracks;
import org.evimeth.output.workbook.ClientWorkbook;
import org.evimeth.stages.Decision;
import org.evimeth.study.Contrast;
import org.evimeth.study.Design;
import org.jspecify.annotations.Nullable;

/** The write stage. It reads its own inputs when it is made, so that a bad one fails before the long work. */
final class Publisher {
    private final CallOptions options;
    private final ContigAliases aliases;
    private final Remarks remarks;
    private final Annotations annotations;
    private final GeneSets geneSets;
    private final @Nullable ChromSizes chromSizes;

    Publisher(CallOptions options, ContigAliases aliases, Remarks remarks) {
        OutputSettings.checkHub(options.values.find(OutputOptions.HUB), !options.values.get(OutputOptions.NO_TRACKS));
        this.options = options;
        this.aliases = aliases;
        this.remarks = remarks;
        annotations = Annotations.load(options.values.all(OutputOptions.ANNOTATE), remarks);
        geneSets = GeneSets.load(options.values.all(OutputOptions.GENE_SETS), annotations, remarks);
        Path sizes = options.values.find(OutputOptions.CHROM_SIZES);
        chromSizes = sizes == null ? null : ChromSizes.read(sizes);
        if (sizes != null && options.values.get(OutputOptions.NO_TRACKS)) {
            remarks.warning("--chrom-sizes has no effect with --no-tracks");
        }
    }

    /**
     * The outputs of a run. One that would take the place of an input or a folder is refused now, before the long work.
     *
     * @param fitted the options that the model has or will have
     */
    OutputSet open(Path prefix, List<List<Path>> inputs, Design design, OptionValues fitted) {
        Map<String, Design> comparisons = DesignOptions.contrasts(fitted, design);
        List<String> all = new ArrayList<>(suffixes(design));
        comparisons.forEach((name, compared) -> suffixes(compared).forEach(suffix -> all.add("." + name + suffix)));
        all.addAll(comparisons.isEmpty() ? List.of() : List.of(Marker.SUFFIX));
        return OutputSet.reserving(prefix, Ranges.join(options.inputs(inputs), fitted.files()), all);
    }

    private List<String> suffixes(Design design) {
        List<String> suffixes = new ArrayList<>(Tables.SUFFIXES);
        suffixes.addAll(FollowUps.suffixes(annotations.hasGenes(), !geneSets.isEmpty()));
        suffixes.addAll(Report.SUFFIXES);
        suffixes.addAll(List.of(ClientWorkbook.SUFFIX, SummaryJson.SUFFIX));
        if (!options.values.get(OutputOptions.NO_TRACKS)) {
            Contrast.Labels labels = design.labels();
            suffixes.addAll(Tracks.suffixes(
                    labels.control(), labels.treatment(), options.values.find(OutputOptions.HUB) != null));
        }
        return suffixes;
    }

    /**
     * Decides each of a run's contrasts, writes every output and renames them all into place.
     *
     * @param decide takes the number of one of the contrasts
     */
    Summary publish(OutputSet outputs, Contrasts contrasts, Provenance provenance, IntFunction<Decision> decide) {
        matchContigs(contrasts.model(0).contigs());
        List<Compared> comparisons = new ArrayList<>();
        for (int number = 1; number < contrasts.size(); number++) {
            Model model = contrasts.model(number);
            Decision decision = decide.apply(number);
            OutputSet part = outputs.part("." + contrasts.name(number));
            RunRecord run = stage(part, model, contrasts.study(number), provenance, decision, List.of());
            comparisons.add(Compared.of(contrasts.name(number), model.design(), run.outcome(), decision.regions()));
        }
        RunRecord run =
                stage(outputs, contrasts.model(0), contrasts.study(0), provenance, decide.apply(0), comparisons);
        List<Path> written = outputs.commit();
        outputs.removed().forEach(file -> remarks.warning("removed " + file + ", an output of the earlier run"));
        return new Summary(run, written);
    }

    private void matchContigs(List<Contig> contigs) {
        aliases.warnIfForeign(contigs.stream().map(Contig::name), remarks);
        if (!annotations.isEmpty() || chromSizes != null) {
            ContigMatch match = aliases.into(contigs.stream().map(Contig::name));
            annotations.rename(match);
            if (chromSizes != null) {
                chromSizes.rename(match, remarks);
            }
        }
    }

    private RunRecord stage(
            OutputSet outputs,
            Model model,
            Study study,
            Provenance provenance,
            Decision decision,
            List<Compared> comparisons) {
        List<Contig> contigs = chromSizes == null ? model.contigs() : chromSizes.applyTo(model.contigs(), remarks);
        String reference = options.reading().reference();
        String mark = study.stores().get(0).info().mark().toString();
        OutputSettings settings = new OutputSettings(
                contigs,
                RunRecord.control(model),
                RunRecord.treatment(model),
                annotations,
                options.values.find(OutputOptions.HUB),
                reference == null ? null : Path.of(reference),
                Unsigned.of(model.design()),
                !options.values.get(OutputOptions.NO_TRACKS),
                Tuning.of(model, decision.regionControl()),
                mark.equals(Mark.of(ReadOptions.DEFAULTS).toString()) ? "" : mark,
                model.design().contrast().isInteraction()
                        ? model.design().labels().title()
                        : "");
        int threads = options.threads();
        Report report = new Report(model, study);
        report.warnings().forEach(remarks::warning);
        Outcome outcome;
        Findings findings;
        try (ResultWriters writers = new ResultWriters(outputs, settings)) {
            List<SiteSink> sinks = new ArrayList<>(writers.siteSinks());
            sinks.add(report.siteSink());
            Dmrs dmrs = writers.tables().dmrs(decision.regions());
            Dmrs domains = writers.tables().dmrs(decision.domains());
            FollowUps followUps = new FollowUps(model, annotations, writers.tables(), dmrs, domains);
            sinks.addAll(followUps.siteSinks());
            outcome = decision.write(sinks, threads, remarks);
            findings = Parallel.beside(
                    threads,
                    () -> followUps.write(outputs, study, outcome, geneSets, threads),
                    () -> writers.writeRegions(decision.regions(), dmrs, domains));
        }
        List<String> annotationFiles = options.values.all(OutputOptions.ANNOTATE).stream()
                .map(Path::toString)
                .toList();
        RunRecord run = new RunRecord(
                model,
                study,
                provenance.writtenWith(options.values),
                outcome,
                annotationFiles,
                remarks.warnings(),
                Overview.write(outputs, model, comparisons));
        Parallel.all(
                threads,
                () -> report.write(outputs, run, decision.regions(), findings, threads),
                () -> ClientWorkbook.write(outputs, run, decision.regions(), findings));
        // The summary is renamed last, so a pipeline that finds it can rely on the rest.
        outputs.retire(SummaryJson.SUFFIX);
        EarlierRun.retire(outputs, remarks);
        SummaryJson.write(outputs, run, findings, threads);
        return run;
    }
}
