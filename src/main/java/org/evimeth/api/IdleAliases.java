package org.evimeth.api;

import java.util.List;
import java.util.stream.Stream;
import org.evimeth.io.Progress;
import org.evimeth.option.ControlOptions;
import org.evimeth.option.OptionValues;
import org.evimeth.option.OutputOptions;
import org.evimeth.option.TestOptions;

/** Warns where {@code --aliases} translates nothing. */
final class IdleAliases {
    private IdleAliases() {}

    /** The model holds the file's name, and not its content. */
    static void warnIfLeftOut(OptionValues fit, OptionValues gather, Progress progress) {
        if (fit.find(ControlOptions.ALIASES) != null
                && gather.find(ControlOptions.ALIASES) == null
                && !(gather.all(OutputOptions.ANNOTATE).isEmpty() && gather.find(OutputOptions.CHROM_SIZES) == null)) {
            progress.warning("the --aliases of fit do not reach --annotate or --chrom-sizes; give them to gather too");
        }
    }

    /** For a whole run. A single stage cannot tell, as the file may be meant for another. */
    static void warn(CallOptions options, Progress progress) {
        if (options.values.find(ControlOptions.ALIASES) != null
                && Stream.of(options.intervalRanges, options.excludedRanges, options.regionRanges)
                        .allMatch(List::isEmpty)
                && Stream.of(
                                ControlOptions.SNPS,
                                TestOptions.INTERVALS,
                                TestOptions.EXCLUDE,
                                TestOptions.REGIONS,
                                OutputOptions.ANNOTATE,
                                OutputOptions.CHROM_SIZES)
                        .allMatch(option -> options.values.all(option).isEmpty())) {
            progress.warning("--aliases has no effect, as no variants, annotations or places are given");
        }
    }
}
