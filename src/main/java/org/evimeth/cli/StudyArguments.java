package org.evimeth.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.evimeth.io.UsageException;
import org.evimeth.option.DesignOptions;
import org.evimeth.study.SampleSheet;
import org.evimeth.study.SheetColumns;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The samples. */
final class StudyArguments {
    @Option(
            names = "--samples",
            paramLabel = "SHEET",
            description = "A CSV, TSV or .xlsx file with the columns sample, group and file. Paths are relative to it.")
    private @Nullable Path samples;

    @Option(names = "--control-file", paramLabel = "FILE", description = "Instead of a sheet: one control sample.")
    private List<Path> controlFiles = new ArrayList<>();

    @Option(names = "--treatment-file", paramLabel = "FILE", description = "Instead of a sheet: one treated sample.")
    private List<Path> treatmentFiles = new ArrayList<>();

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    /** The sheet; {@code opensFiles} says whether its files will be read. */
    SampleSheet sheet(boolean opensFiles) {
        boolean files = !controlFiles.isEmpty() || !treatmentFiles.isEmpty();
        if (samples != null && !files) {
            SheetColumns columns = DesignOptions.sheetColumns(DeclaredOptions.values(spec));
            return (opensFiles ? columns : columns.withoutFiles()).read(samples);
        }
        if (!DeclaredOptions.values(spec).all(DesignOptions.COUNT_MATRIX).isEmpty()) {
            throw new UsageException("--count-matrix needs --samples, and no file of a single sample");
        }
        if (samples != null || controlFiles.isEmpty() || treatmentFiles.isEmpty()) {
            throw new UsageException("give either --samples, or both --control-file and --treatment-file");
        }
        return SampleSheet.ofFiles(controlFiles, treatmentFiles);
    }
}
