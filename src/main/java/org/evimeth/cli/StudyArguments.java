package org.evimeth.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.evimeth.api.CallOptions;
import org.evimeth.io.UsageException;
import org.evimeth.study.SampleSheet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The samples and the design. */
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

    @Option(
            names = "--control",
            paramLabel = "GROUP",
            description = "The group that delta subtracts (default: control).")
    private @Nullable String control;

    @Option(
            names = "--treatment",
            paramLabel = "GROUP",
            description = "The group compared with it (default: treatment).")
    private @Nullable String treatment;

    @Option(
            names = "--covariate",
            paramLabel = "COLUMN",
            description = "A column of the sheet to adjust for, such as a batch, a pair or an age. "
                    + "COLUMN:numeric or COLUMN:factor fixes its kind.")
    private List<String> covariates = new ArrayList<>();

    @Option(names = "--omnibus", description = "Test whether any of three or more groups differs.")
    private boolean omnibus;

    SampleSheet sheet() {
        boolean files = !controlFiles.isEmpty() || !treatmentFiles.isEmpty();
        if (samples != null && !files) {
            return SampleSheet.read(samples);
        }
        if (samples != null || controlFiles.isEmpty() || treatmentFiles.isEmpty()) {
            throw new UsageException("give either --samples, or both --control-file and --treatment-file");
        }
        return SampleSheet.ofFiles(controlFiles, treatmentFiles);
    }

    void applyTo(CallOptions options) {
        if (control != null) {
            options.control(control);
        }
        if (treatment != null) {
            options.treatment(treatment);
        }
        covariates.forEach(options::covariate);
        options.omnibus(omnibus);
    }
}
