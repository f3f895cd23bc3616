package org.evimeth.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.evimeth.api.CallOptions;
import org.evimeth.call.FdrMethod;
import org.evimeth.call.sites.SiteTests;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What is tested, and how. An option that is not given keeps the default of {@link CallOptions}. */
final class TestArguments {
    @Option(names = "--fdr", paramLabel = "RATE", description = "The false discovery rate (default: 0.05).")
    private @Nullable Double fdr;

    @Option(
            names = "--fdr-method",
            paramLabel = "METHOD",
            description = "ebh, bh or auto (default), which is e-BH except for regions with replicates "
                    + "and for tests that give p-values.")
    private @Nullable FdrMethod fdrMethod;

    @Option(
            names = "--test",
            paramLabel = "NAME",
            completionCandidates = TestNames.class,
            description = "The test that decides sites: ${COMPLETION-CANDIDATES} (default: fseb).")
    private @Nullable String test;

    @Option(
            names = "--window",
            paramLabel = "SITES",
            description = "The sites on either side that give classic FSEB its prior (default: 10).")
    private @Nullable Integer window;

    @Option(
            names = "--min-depth",
            paramLabel = "N",
            description = "A sample with fewer reads at a site is missing there (default: 1).")
    private @Nullable Integer minDepth;

    @Option(
            names = "--max-depth",
            paramLabel = "N",
            description = "A sample with more reads at a site is missing there.")
    private @Nullable Integer maxDepth;

    @Option(
            names = "--min-samples",
            paramLabel = "N",
            description = "Test a site only if each group has this many samples there (default: 1).")
    private @Nullable Integer minSamples;

    @Option(
            names = "--min-delta",
            paramLabel = "FRACTION",
            description = "The least absolute difference of a call (default: 0).")
    private @Nullable Double minDelta;

    @Option(
            names = "--regions",
            paramLabel = "BED",
            description = "Test these intervals instead of searching for regions.")
    private @Nullable Path regions;

    @Option(
            names = "--intervals",
            paramLabel = "PLACE",
            description = "Test only sites here: a contig, chr1:1001-2000, a BED file or an interval list.")
    private List<String> intervals = new ArrayList<>();

    @Option(
            names = "--exclude",
            paramLabel = "PLACE",
            description = "Test no sites here: a BED file, a contig or a range.")
    private List<String> exclusions = new ArrayList<>();

    void applyTo(CallOptions options) {
        Optional.ofNullable(fdr).ifPresent(options::fdr);
        Optional.ofNullable(fdrMethod).ifPresent(options::fdrMethod);
        Optional.ofNullable(test).ifPresent(options::test);
        Optional.ofNullable(window).ifPresent(options::window);
        Optional.ofNullable(minDepth).ifPresent(options::minDepth);
        Optional.ofNullable(maxDepth).ifPresent(options::maxDepth);
        Optional.ofNullable(minSamples).ifPresent(options::minSamples);
        Optional.ofNullable(minDelta).ifPresent(options::minDelta);
        Optional.ofNullable(regions).ifPresent(options::regions);
        intervals.forEach(options::intervals);
        exclusions.forEach(options::exclude);
    }

    static final class TestNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return SiteTests.names().iterator();
        }
    }
}
