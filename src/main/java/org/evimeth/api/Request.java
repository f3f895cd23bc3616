package org.evimeth.api;

import org.evimeth.call.Settings;
import org.evimeth.call.sites.SiteStatistics;
import org.evimeth.check.Exclusions;
import org.evimeth.check.SheetCheck;
import org.evimeth.genome.ContigMatch;
import org.evimeth.genome.Place;
import org.evimeth.io.Progress;
import org.evimeth.io.UsageException;
import org.evimeth.option.DesignOptions;
import org.evimeth.option.OptionValues;
import org.evimeth.option.TestOptions;
import org.evimeth.stages.Fit;
import org.evimeth.study.ContrastSet;
import org.evimeth.study.Design;
import org.evimeth.study.DesignReader;
import org.evimeth.study.Sample;
import org.evimeth.study.SampleSheet;

/** A sheet and options, checked against each other and with their small files read, before any counts are touched. */
record Request(Design design, Settings settings, Exclusions exclusions) {
    static Request of(SampleSheet sheet, CallOptions options, Progress progress) {
        OptionValues values = options.values;
        int minDepth = values.get(TestOptions.MIN_DEPTH);
        int minSamples = values.get(TestOptions.MIN_SAMPLES);
        boolean omnibus = values.get(DesignOptions.OMNIBUS);
        String test = values.get(TestOptions.TEST);
        if (options.maxDepth() < minDepth) {
            throw new UsageException("--max-depth is below --min-depth");
        }
        if (omnibus && !test.equals(SiteStatistics.FSEB)) {
            throw new UsageException("--omnibus has its own test; --test " + test + " compares two groups");
        }

        sheet.warnings().forEach(progress::warning);
        SampleSheet grouped = DesignOptions.sheetColumns(values).applyTo(sheet);
        ContrastSet comparisons = values.find(DesignOptions.CONTRASTS);
        if (comparisons != null) {
            comparisons.requireFew(
                    grouped.samples().stream().map(Sample::group).distinct().count());
        }
        Design design = DesignReader.read(grouped, DesignOptions.choices(values), progress);
        if (!design.contrast().comparesTwoGroups() && !test.equals(SiteStatistics.FSEB)) {
            throw new UsageException("--test " + test + " compares two groups; it cannot test this design");
        }
        // Comparisons that cannot be made are refused before the counts are read.
        DesignOptions.contrasts(values, design);
        for (String group : design.testedGroups()) {
            if (design.samplesOf(group).size() < minSamples) {
                throw sheet.error("--min-samples is " + minSamples + ", but the group '" + group + "' has only "
                        + design.samplesOf(group).size());
            }
        }

        if (design.contrast().comparedSamples(design).stream().anyMatch(set -> set.length < minSamples)) {
            throw sheet.error("--min-samples is " + minSamples + ", but one of the compared sets of samples has fewer");
        }
        Exclusions exclusions = options.exclusions(progress);
        Settings settings = TestOptions.settings(
                values,
                Place.intervalsOf(exclusions.included()),
                Place.intervalsOf(exclusions.excluded()),
                options.readRegions(progress));
        Fit.check(design, settings, progress);
        SheetCheck.run(design, values.all(DesignOptions.COVARIATE), progress);
        return new Request(design, settings, exclusions);
    }

    /** The same with its places and regions under the samples' names for their contigs. */
    Request matched(Stores stores, OptionValues values, Progress progress) {
        exclusions.aliases().warnIfForeign(stores.contigNames(), progress);
        if (exclusions.places().isEmpty() && settings.given().isEmpty()) {
            return this;
        }
        ContigMatch match = exclusions.aliases().into(stores.contigNames());
        Exclusions own = exclusions.matched(match, progress);
        return new Request(
                design,
                TestOptions.settings(
                        values,
                        Place.intervalsOf(own.included()),
                        Place.intervalsOf(own.excluded()),
                        match.intervals("--regions", settings.given(), progress)),
                own);
    }
}
