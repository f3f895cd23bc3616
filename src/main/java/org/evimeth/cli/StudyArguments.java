package org.evimeth.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.evimeth.io.UsageException;
import org.evimeth.study.SampleSheet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The samples. */
final class StudyArguments {
    @Option(
            names = "--samples",
            paramLabel = "SHEET",
            description = "A CSV or TSV file with the columns sample, group and file. Paths are relative to it.")
    private @Nullable Path samples;

    @Option(names = "--control-file", paramLabel = "FILE", description = "Instead of a sheet: one control sample.")
    private List<Path> controlFiles = new ArrayList<>();

    @Option(names = "--treatment-file", paramLabel = "FILE", description = "Instead of a sheet: one treated sample.")
    private List<Path> treatmentFiles = new ArrayList<>();

    /** The sheet; {@code grouped} says whether it must have groups. */
    SampleSheet sheet(boolean grouped) {
        boolean files = !controlFiles.isEmpty() || !treatmentFiles.isEmpty();
        if (samples != null && !files) {
            return grouped ? SampleSheet.read(samples) : SampleSheet.readUngrouped(samples);
        }
        if (samples != null || controlFiles.isEmpty() || treatmentFiles.isEmpty()) {
            throw new UsageException("give either --samples, or both --control-file and --treatment-file");
        }
        return SampleSheet.ofFiles(controlFiles, treatmentFiles);
    }
}
