package org.evimeth.api;

import java.nio.file.Path;
import java.util.List;
import org.evimeth.counts.ReadOptions;
import org.evimeth.io.OutputSet;
import org.evimeth.io.Progress;
import org.evimeth.io.UsageException;
import org.evimeth.output.ExplorationTables;
import org.evimeth.output.matrix.MatrixWriter;
import org.evimeth.output.report.ExplorationReport;
import org.evimeth.study.SampleSheet;

/**
 * Writes what needs no groups: the joined counts, a first look at the samples, their outliers, and a figure of one
 * locus. Each takes a sheet, as its command does, or an {@link Experiment}, which stays open, and returns the files
 * written. Of the options, those of reading, of depth and of place apply, with the threads and those that a method
 * names.
 */
public final class Views {
    private static final List<String> EXPLORED =
            Ranges.join(ExplorationTables.SUFFIXES, List.of(ExplorationReport.SUFFIX));

    private Views() {}

    /** The work that needs the counts. Whatever makes one has read its small inputs, so that a bad one fails early. */
    interface Job {
        void write(Experiment experiment, OutputSet outputs, Remarks remarks);
    }

    /**
     * Writes each sample's methylated reads, depth and level at every site, or summed over {@link CallOptions#regions}
     * or {@link CallOptions#tiles}. {@link CallOptions#minSamples} counts all samples as one group.
     */
    public static List<Path> matrix(SampleSheet sheet, CallOptions options, Path prefix, Progress progress) {
        return run(
                sheet,
                options,
                ViewJobs.matrix(options, progress),
                outputs(prefix, options, sheet.files(), MatrixWriter.suffixes()),
                progress);
    }

    /** The same, of an experiment. */
    public static List<Path> matrix(Experiment experiment, CallOptions options, Path prefix, Progress progress) {
        return run(
                experiment,
                ViewJobs.matrix(options, progress),
                outputs(prefix, options, List.of(), MatrixWriter.suffixes()),
                progress);
    }

    /**
     * Writes a report on the samples, and the two tables behind it. {@link CallOptions#annotate} names the genes near
     * variable regions. A site needs reads in half of the samples, unless {@link CallOptions#minSamples} is set.
     */
    public static List<Path> explore(SampleSheet sheet, CallOptions options, Path prefix, Progress progress) {
        return run(
                sheet,
                options,
                ViewJobs.explore(sheet.samples().size(), options, progress),
                outputs(prefix, options, sheet.files(), EXPLORED),
                progress);
    }

    /** The same, of an experiment. */
    public static List<Path> explore(Experiment experiment, CallOptions options, Path prefix, Progress progress) {
        return run(
                experiment,
                ViewJobs.explore(experiment.samples().size(), options, progress),
                outputs(prefix, options, List.of(), EXPLORED),
                progress);
    }

    /**
     * Writes the regions in which each sample differs from the rest. The options {@code fdr}, {@code covariate}, {@code
     * regions}, {@code min-delta}, {@code min-sites} and {@code annotate} apply. A sample whose one file is a count
     * store is used as it lies.
     */
    public static List<Path> outliers(SampleSheet sheet, CallOptions options, Path prefix, Progress progress) {
        Job job = OutlierJob.of(sheet, options, progress);
        try (OutputSet outputs = outputs(prefix, options, sheet.files(), OutlierJob.SUFFIXES);
                Experiment experiment = Experiment.reusingStores(
                        sheet, options.copy().tmpDir(options.tmpDirOr(outputs.folder())), progress)) {
            return finish(experiment, job, outputs, progress);
        }
    }

    /** The same, of an experiment. */
    public static List<Path> outliers(Experiment experiment, CallOptions options, Path prefix, Progress progress) {
        return run(
                experiment,
                OutlierJob.of(SampleSheet.of(experiment.samples()), options, progress),
                outputs(prefix, options, List.of(), OutlierJob.SUFFIXES),
                progress);
    }

    /** Draws a locus as an SVG file, with the genes and features of {@link CallOptions#annotate}. */
    public static List<Path> plot(SampleSheet sheet, Locus locus, CallOptions options, Path svg, Progress progress) {
        return run(
                sheet,
                options,
                ViewJobs.plot(locus, options, progress),
                figure(svg, options, List.of(sheet.files(), locus.callFiles())),
                progress);
    }

    /** The same, of an experiment. */
    public static List<Path> plot(
            Experiment experiment, Locus locus, CallOptions options, Path svg, Progress progress) {
        return run(
                experiment,
                ViewJobs.plot(locus, options, progress),
                figure(svg, options, List.of(locus.callFiles())),
                progress);
    }

    static OutputSet outputs(Path prefix, CallOptions options, List<Path> inputs, List<String> suffixes) {
        return OutputSet.reserving(prefix, options.inputs(List.of(inputs)), suffixes);
    }

    private static OutputSet figure(Path svg, CallOptions options, List<List<Path>> inputs) {
        if (svg.toString().matches("(?is).*\\.(png|pdf|jpe?g|tiff?|eps)")) {
            throw new UsageException("the figure is an SVG file, so name it *.svg; a browser or Inkscape converts it");
        }
        return OutputSet.file(svg, options.inputs(inputs));
    }

    static List<Path> run(SampleSheet sheet, CallOptions options, Job job, OutputSet outputs, Progress progress) {
        CallOptions reading = options.copy().tmpDir(options.tmpDirOr(outputs.folder()));
        boolean stored = options.reading().equals(ReadOptions.DEFAULTS)
                && options.countMatrix().isEmpty()
                && sheet.samples().stream().allMatch(Stores::isStored);
        try (outputs;
                Experiment experiment = stored
                        ? Experiment.ofStores(sheet, reading, progress)
                        : Experiment.read(sheet, reading, progress)) {
            return finish(experiment, job, outputs, progress);
        }
    }

    static List<Path> run(Experiment experiment, Job job, OutputSet outputs, Progress progress) {
        try (outputs) {
            return finish(experiment, job, outputs, progress);
        }
    }

    static List<Path> finish(Experiment experiment, Job job, OutputSet outputs, Progress progress) {
        Remarks remarks = new Remarks(progress);
        remarks.recall(experiment.warnings());
        job.write(experiment, outputs, remarks);
        return outputs.commit();
    }
}
