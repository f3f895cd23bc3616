package org.example;

import htsjdk.samtools.util.Interval;
import htsjdk.samtools.util.Locatable;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.evimeth.api.CallOptions;
import org.evimeth.api.Experiment;
import org.evimeth.api.RegionResult;
import org.evimeth.api.Results;
import org.evimeth.api.SiteResult;
import org.evimeth.api.Summary;
import org.evimeth.study.Sample;

/** A study from start to end. The arguments are the example's sample sheet and the prefix of the outputs. */
public final class Vignette {
    private Vignette() {}

    public static void main(String[] args) {
        Path sheet = Path.of(args[0]);
        Path prefix = Path.of(args[1]);

        try (Experiment experiment = Experiment.read(sheet)) {
            for (Sample sample : experiment.samples()) {
                System.out.println(sample.name() + " is in the group " + sample.group());
            }
            System.out.println(experiment.sites().count() + " sites");

            Locatable range = new Interval("chr1", 30_001, 40_000);
            double level = experiment.subset(range).sites()
                    .filter(site -> site.depth(0) > 0)
                    .mapToDouble(site -> site.level(0))
                    .average()
                    .orElseThrow();
            System.out.println("The first sample's mean level there is " + level);

            Experiment deep = experiment.filterDepth(3, 500);
            Experiment complete = deep.filter(site -> site.coveredSamples() == 6);
            Experiment fewer = deep.selectSamples(sample -> !sample.name().endsWith("_3"));
            System.out.println(complete.sites().count() + " sites have 3 to 500 reads in every sample");
            System.out.println(fewer.sampleNames());

            Results results = deep.test(new CallOptions().fdr(0.05).minDelta(0.1));
            List<RegionResult> dmrs = results.regions().filter(RegionResult::called).toList();
            System.out.println(dmrs.size() + " DMRs, " + results.sites().filter(SiteResult::called).count() + " DMCs");

            RegionResult best = dmrs.stream().max(Comparator.comparingDouble(RegionResult::logE)).orElseThrow();
            results.sites(best).limit(3).forEach(site -> System.out.println(
                    site.getStart() + ": " + site.control().level() + " to " + site.treatment().level()));

            Summary summary = results.write(prefix);
            summary.notes().forEach(System.out::println);
            summary.warnings().forEach(System.out::println);

            List<Interval> candidates = List.of(
                    new Interval("chr1", 33_508, 38_902, false, "first"),
                    new Interval("chr1", 47_627, 48_079, false, "second"));
            try (Results given = experiment.test(new CallOptions().regions(candidates))) {
                given.regions().forEach(region -> System.out.println(region.name() + " " + region));
            }
        }

        try (Experiment small = Experiment.builder()
                .sample("before", "control", Map.of("batch", "A"))
                .sample("after", "treatment", Map.of("batch", "A"))
                .site("chr1", 101, new int[] {2, 38}, new int[] {40, 40})
                .site("chr1", 151, new int[] {20, 21}, new int[] {40, 40})
                .build()) {
            small.test(new CallOptions().test("fisher")).sites().forEach(System.out::println);
        }
    }
}
