package org.evimeth.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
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
import org.evimeth.option.OutputChoice;
import org.evimeth.option.OutputKind;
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
import org.evimeth.output.tables.CallKind;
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
    private static final int MOST_TO_OPEN = 3;

    private final CallOptions options;
    private final OutputChoice choice;
    private final ContigAliases aliases;
    private final Remarks remarks;
    private final Annotations annotations;
    private final GeneSets geneSets;
    private final @Nullable ChromSizes chromSizes;

    Publisher(CallOptions options, ContigAliases aliases, Remarks remarks) {
        choice = OutputChoice.of(options.values);
        this.options = options;
        this.aliases = aliases;
        this.remarks = remarks;
        annotations = Annotations.load(options.values.all(OutputOptions.ANNOTATE), remarks);
        geneSets = GeneSets.load(options.values.all(OutputOptions.GENE_SETS), annotations, remarks);
        Path sizes = options.values.find(OutputOptions.CHROM_SIZES);
        chromSizes = sizes == null ? null : ChromSizes.read(sizes);
        IdleOutputs.warn(options.values, choice, annotations.hasGenes(), remarks);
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
        IdleOutputs.warnOfMarkers(choice, !comparisons.isEmpty(), remarks);
        all.addAll(comparisons.isEmpty() || !choice.has(OutputKind.MARKERS) ? List.of() : List.of(Marker.SUFFIX));
        return OutputSet.reserving(prefix, Ranges.join(options.inputs(inputs), fitted.files()), all);
    }

    private List<String> suffixes(Design design) {
        Contrast.Labels labels = design.labels();
        List<String> suffixes = new ArrayList<>(Tables.suffixes(choice));
        suffixes.addAll(FollowUps.suffixes(choice, annotations.hasGenes(), !geneSets.isEmpty()));
        suffixes.addAll(Report.suffixes(choice));
        suffixes.addAll(choice.has(OutputKind.WORKBOOK) ? List.of(ClientWorkbook.SUFFIX) : List.of());
        suffixes.addAll(Tracks.suffixes(
                choice, labels.control(), labels.treatment(), options.values.find(OutputOptions.HUB) != null));
        suffixes.add(SummaryJson.SUFFIX);
        return suffixes;
    }

    /**
     * Warns if a disk is clearly too small for the sites of the smallest sample. With {@code --intervals} their number
     * is unknown.
     *
     * @param temporary the folder in which the scan will write, or null if it is done
     */
    void checkDisks(OutputSet outputs, Contrasts contrasts, @Nullable Path temporary) {
        if (contrasts.model(0).settings().filters().intervals().isEmpty()) {
            long sites = contrasts.study(0).stores().stream()
                    .mapToLong(store -> store.info().sites())
                    .min()
                    .orElse(0);
            DiskCheck.warnings(sites, contrasts.size(), choice, outputs.folder(), temporary)
                    .forEach(remarks::warnWithoutKeeping);
        }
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
        return new Summary(run, written, toOpen(outputs));
    }

    /** The first few of the files that a person would open, of those that were written. */
    private List<Path> toOpen(OutputSet outputs) {
        List<Path> files = Stream.of(
                        Report.PAGE,
                        ClientWorkbook.SUFFIX,
                        Tracks.SESSION,
                        CallKind.REGIONS.written(choice).orElse(""),
                        CallKind.SITES.written(choice).orElse(""),
                        Tables.REGIONS,
                        Tables.SITES)
                .filter(outputs.suffixes()::contains)
                .limit(MOST_TO_OPEN)
                .map(outputs::destination)
                .toList();
        return files.isEmpty() ? List.of(outputs.destination(outputs.suffixes().get(0))) : files;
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
                choice,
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
                    () -> followUps.write(outputs, choice, study, outcome, geneSets, threads),
                    () -> writers.writeRegions(decision.regions(), dmrs, domains, threads));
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
                Overview.write(outputs, choice, model, comparisons));
        Parallel.all(threads, () -> report.write(outputs, run, decision.regions(), findings, threads), () -> {
            if (choice.has(OutputKind.WORKBOOK)) {
                ClientWorkbook.write(outputs, run, decision.regions(), findings);
            }
        });
        // The summary is renamed last, so a pipeline that finds it can rely on the rest.
        outputs.retire(SummaryJson.SUFFIX);
        EarlierRun.retire(outputs, remarks);
        SummaryJson.write(outputs, run, findings, threads);
        return run;
    }
}
