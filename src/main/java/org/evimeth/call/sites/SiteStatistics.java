package org.evimeth.call.sites;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.evimeth.call.data.ContigSpans;
import org.evimeth.call.data.Pooled;
import org.evimeth.io.UsageException;
import org.evimeth.stats.baseline.FisherExact;
import org.evimeth.stats.baseline.ScoreTest;
import org.evimeth.stats.series.ClassicFseb;

/** The one list of site statistics, which the scan, the shards, the FDR, the tables and the report all follow. */
public final class SiteStatistics {
    /** The name of the default test, which is that of the evidence model. */
    public static final String FSEB = "fseb";

    /** The tests on pooled reads that every run computes, in the order of their columns. A new one goes last. */
    public static final List<SiteStatistic> BASELINES = List.of(
            new SiteStatistic(
                    "classic", "Classic FSEB", "classic FSEB", SiteTest.Kind.E_VALUE, SiteStatistics::classic),
            new SiteStatistic(
                    "fisher", "Fisher", "Fisher’s exact test", SiteTest.Kind.P_VALUE, pooled(FisherExact::logP)),
            new SiteStatistic("score", "Score", "the score test", SiteTest.Kind.P_VALUE, pooled(ScoreTest::logP)));

    private static final List<String> BASELINE_NAMES =
            BASELINES.stream().map(SiteStatistic::name).toList();

    @FunctionalInterface
    private interface TwoByTwo {
        double logP(int x1, int m1, int x2, int m2);
    }

    /** Two groups' pooled reads, in an order that does not depend on which of them is the control. */
    private record Pair(int[] x1, int[] m1, int[] x2, int[] m2) {
        static Pair of(SiteStatistic.Counts counts) {
            int first = Math.min(counts.groups().control(), counts.groups().treatment());
            int second = Math.max(counts.groups().control(), counts.groups().treatment());
            Pooled reads = counts.pooled();
            return new Pair(reads.methylated(first), reads.depth(first), reads.methylated(second), reads.depth(second));
        }
    }

    private SiteStatistics() {}

    /** Every name that {@code --test} accepts. */
    public static List<String> names() {
        return Stream.concat(
                        Stream.of(FSEB),
                        Stream.concat(BASELINES.stream(), PluginTests.all().stream())
                                .map(SiteStatistic::name))
                .toList();
    }

    /** A test's own spelling of its name, given in any letter case. An unknown name is refused. */
    public static String canonical(String name) {
        return named(name).map(SiteStatistic::name).orElse(FSEB);
    }

    /** The statistic of this name, or none for the default test. An unknown name is refused. */
    public static Optional<SiteStatistic> named(String name) {
        if (name.equalsIgnoreCase(FSEB)) {
            return Optional.empty();
        }
        return Optional.of(find(BASELINES, name)
                .or(() -> find(PluginTests.all(), name))
                .orElseThrow(() ->
                        new UsageException("unknown --test '" + name + "'; choose " + String.join(", ", names()))));
    }

    /** What a run computes when this test decides: the baselines, and then the test if it is a plugin. */
    public static List<SiteStatistic> computed(String test) {
        return Stream.concat(BASELINES.stream(), named(test).stream())
                .distinct()
                .toList();
    }

    /** The place of a test among the {@link #BASELINES}, or -1. */
    public static int baseline(String name) {
        return BASELINE_NAMES.indexOf(name);
    }

    private static Optional<SiteStatistic> find(List<SiteStatistic> statistics, String name) {
        return statistics.stream()
                .filter(statistic -> statistic.name().equalsIgnoreCase(name))
                .findFirst();
    }

    private static IntToDoubleFunction classic(SiteStatistic.Counts counts) {
        Pair pair = Pair.of(counts);
        ClassicFseb classic = new ClassicFseb(
                pair.x1, pair.m1, pair.x2, pair.m2, counts.table().size());
        ContigSpans contigs = counts.table().contigs();
        return site -> {
            int span = contigs.of(site);
            return classic.logE(site, counts.window(), contigs.start(span), contigs.end(span));
        };
    }

    private static SiteStatistic.Scorer pooled(TwoByTwo test) {
        return counts -> {
            Pair pair = Pair.of(counts);
            return site -> test.logP(pair.x1[site], pair.m1[site], pair.x2[site], pair.m2[site]);
        };
    }
}
