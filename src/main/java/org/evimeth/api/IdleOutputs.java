package org.evimeth.api;

import org.evimeth.io.Progress;
import org.evimeth.option.OptionValues;
import org.evimeth.option.OutputChoice;
import org.evimeth.option.OutputKind;
import org.evimeth.option.OutputOptions;

/** Warns of options that feed only files which are not written, and of files that were asked for but cannot be. */
final class IdleOutputs {
    private IdleOutputs() {}

    static void warn(OptionValues values, OutputChoice choice, boolean hasGenes, Progress progress) {
        String reason = " has no effect, as --outputs leaves out ";
        if (values.find(OutputOptions.CHROM_SIZES) != null && !choice.hasBigFiles()) {
            progress.warning(
                    values.get(OutputOptions.NO_TRACKS)
                            ? "--chrom-sizes has no effect with --no-tracks"
                            : "--chrom-sizes" + reason + "bigwig and bigbed");
        }
        if (values.find(OutputOptions.HUB) != null && !choice.hasBigFiles()) {
            progress.warning("--hub writes no hub, as --outputs leaves out bigwig and bigbed");
        }
        boolean showsGenes =
                choice.has(OutputKind.WORKBOOK, OutputKind.REPORT) || (hasGenes && choice.has(OutputKind.GENES));
        boolean showsCalls =
                choice.has(OutputKind.DMC, OutputKind.DMR, OutputKind.DMC_GZ, OutputKind.DMR_GZ, OutputKind.BIGBED)
                        || (hasGenes && choice.has(OutputKind.TRACK_BED));
        if (!values.all(OutputOptions.ANNOTATE).isEmpty() && !showsGenes && !showsCalls) {
            progress.warning("--annotate" + reason + "every table and track that shows it");
        }
        if (!values.all(OutputOptions.GENE_SETS).isEmpty() && !showsGenes) {
            progress.warning("--gene-sets" + reason + "genes, workbook and report");
        }
        if (choice.named().contains(OutputKind.GENES) && !hasGenes) {
            progress.warning("--outputs genes writes nothing without genes from --annotate");
        }
    }

    /** The contrasts are known only with the design. */
    static void warnOfMarkers(OutputChoice choice, boolean hasContrasts, Progress progress) {
        if (choice.named().contains(OutputKind.MARKERS) && !hasContrasts) {
            progress.warning("--outputs markers writes nothing without --contrasts");
        }
    }
}
