package org.evimeth.api;

import java.nio.file.Path;
import org.evimeth.call.Settings;
import org.evimeth.call.data.Filters;
import org.evimeth.call.sites.SiteTests;
import org.evimeth.counts.ingest.Ingest;
import org.evimeth.genome.BedFile;
import org.evimeth.io.Progress;
import org.evimeth.io.UsageException;
import org.evimeth.study.Design;
import org.evimeth.study.DesignReader;
import org.evimeth.study.SampleSheet;

/** A sheet and options, checked against each other and with their small files read, before any counts are touched. */
record Request(Design design, Settings settings) {
    static Request of(SampleSheet sheet, CallOptions options, Progress progress) {
        if (options.maxDepth < options.minDepth) {
            throw new UsageException("--max-depth is below --min-depth");
        }
        if (options.omnibus && !options.test.equals(SiteTests.FSEB)) {
            throw new UsageException("--omnibus has its own test; --test " + options.test + " compares two groups");
        }
        Ingest.check(options.reading);
        sheet.warnings().forEach(progress::warning);
        Design design = DesignReader.read(
                sheet, options.control, options.treatment, options.covariates, options.omnibus, progress);
        for (String group : design.testedGroups()) {
            if (!design.omnibus() && design.samplesOf(group).size() < options.minSamples) {
                throw sheet.error("--min-samples is " + options.minSamples + ", but the group '" + group + "' has only "
                        + design.samplesOf(group).size());
            }
        }
        Filters filters = new Filters(
                options.minDepth,
                options.maxDepth,
                options.minSamples,
                options.readIntervals(),
                options.readExclusions());
        Path regions = options.regions;
        Settings settings = new Settings(
                options.fdr,
                options.fdrMethod,
                options.test,
                options.window,
                options.minDelta,
                filters,
                regions == null ? options.regionRanges : BedFile.read(regions));
        return new Request(design, settings);
    }
}
