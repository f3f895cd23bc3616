package org.evimeth.gatk;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.broadinstitute.barclay.argparser.Argument;
import org.evimeth.api.CallOptions;
import org.evimeth.call.FdrMethod;
import org.jspecify.annotations.Nullable;

/**
 * What is tested, and what is called. An argument that is not given keeps the default of {@link CallOptions}. Lists of
 * intervals are not expanded by Barclay but read later, so that an error can name its line.
 */
final class FilterArguments {
    @Argument(
            fullName = "intervals",
            shortName = "L",
            optional = true,
            suppressFileExpansion = true,
            doc = "Test only sites here: a contig, chr1:1001-2000, or a .bed, .list, .intervals or"
                    + " .interval_list file.")
    private List<String> intervals = new ArrayList<>();

    @Argument(
            fullName = "exclude-intervals",
            shortName = "XL",
            optional = true,
            suppressFileExpansion = true,
            doc = "Test no sites here, in any form that -L takes.")
    private List<String> exclusions = new ArrayList<>();

    @Argument(
            fullName = "regions",
            optional = true,
            doc = "Test the intervals of this BED file instead of searching for regions.")
    private @Nullable File regions;

    @Argument(fullName = "fdr", optional = true, doc = "The false discovery rate; else 0.05.")
    private @Nullable Double fdr;

    @Argument(fullName = "fdr-method", optional = true, doc = "ebh, bh or auto; else auto.")
    private @Nullable String fdrMethod;

    @Argument(
            fullName = "min-depth",
            optional = true,
            doc = "A sample with fewer reads at a site is missing there; else 1.")
    private @Nullable Integer minDepth;

    @Argument(fullName = "max-depth", optional = true, doc = "A sample with more reads at a site is missing there.")
    private @Nullable Integer maxDepth;

    @Argument(
            fullName = "min-samples",
            optional = true,
            doc = "The samples that each group needs at a tested site; else 1.")
    private @Nullable Integer minSamples;

    @Argument(fullName = "min-delta", optional = true, doc = "The least absolute difference of a call; else 0.")
    private @Nullable Double minDelta;

    void applyTo(CallOptions options) {
        intervals.forEach(options::intervals);
        exclusions.forEach(options::exclude);
        if (regions != null) {
            options.regions(regions.toPath());
        }
        if (fdrMethod != null) {
            options.fdrMethod(Choices.of(FdrMethod.class, "--fdr-method", fdrMethod));
        }
        Optional.ofNullable(fdr).ifPresent(options::fdr);
        Optional.ofNullable(minDepth).ifPresent(options::minDepth);
        Optional.ofNullable(maxDepth).ifPresent(options::maxDepth);
        Optional.ofNullable(minSamples).ifPresent(options::minSamples);
        Optional.ofNullable(minDelta).ifPresent(options::minDelta);
    }
}
