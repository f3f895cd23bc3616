package org.evimeth.call.regions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.evimeth.call.Outlier;
import org.evimeth.call.Settings;
import org.evimeth.call.data.Coverage;
import org.evimeth.call.data.Segment;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.data.SortedRanges;
import org.evimeth.call.evidence.CohortModel;
import org.evimeth.genome.Contig;
import org.evimeth.genome.Interval;
import org.evimeth.genome.Strand;

/**
 * Finds each person's regions in a block, with the windows and borders of any other search, or tests the given ones.
 */
public final class OutlierScanner {
    private final CohortModel model;
    private final Settings settings;
    private final IntPredicate tested;
    private final RegionPlan plan;

    /** The candidates of a block, and the sum of the weights of its tests. */
    public record Found(List<Outlier> candidates, double weights) {}

    /** Keeps the results of the people who are {@code tested}. */
    public OutlierScanner(CohortModel model, Settings settings, List<Contig> contigs, IntPredicate tested) {
        this.model = model;
        this.settings = settings;
        this.tested = tested;
        plan = new RegionPlan.Listed(new SortedRanges(settings.given(), contigs));
    }

    /**
     * Scans the sites {@code from} to {@code to}, with only those people's reads that {@code compared} leaves in a
     * copy.
     */
    public Found scan(SiteTable table, int from, int to, UnaryOperator<SiteTable> compared) {
        SiteTable own = compared.apply(table);
        int[] covered = own == table
                ? IntStream.range(0, own.size()).toArray()
                : IntStream.range(0, own.size())
                        .filter(site ->
                                IntStream.range(0, own.samples()).anyMatch(sample -> own.depth(sample)[site] > 0))
                        .toArray();
        int first = GivenWindow.before(covered, from);
        int after = GivenWindow.before(covered, to);
        if (first == after) {
            return new Found(List.of(), 0);
        }
        SiteTable sites = own == table ? table : own.select(covered);
        return settings.searches()
                ? search(sites, new Coverage(own == table ? table : table.select(covered)), first, after)
                : testGiven(sites, first, after);
    }

    private Found search(SiteTable table, Coverage coverage, int from, int to) {
        CohortModel.Tests tests = model.tests(table);
        Windows windows = new Windows(coverage, tests.capacity());
        Map<Integer, Hits> hits = new TreeMap<>();
        windows.lay(
                table.position(),
                from,
                to,
                () -> tests.test(windows.start, windows.end, windows.count, (window, person, up, logRatio) -> {
                    if (tested.test(person)) {
                        windows.keep(window, up, logRatio, hits.computeIfAbsent(person, key -> new Hits(to)));
                    }
                }));
        Sums sums = Sums.of(table);
        List<Outlier> found = new ArrayList<>();
        hits.forEach((person, own) -> {
            double[] differences = new double[to];
            RegionChoice choice =
                    new RegionChoice(own, table, differences, scales(table, sums, person, differences), from, to);
            for (int region = 0; region < choice.regions.size(); region++) {
                Extent extent = choice.regions.get(region);
                if (choice.logRatio[region] > 0) {
                    Interval place = new Interval("", extent.start(), extent.end(), "");
                    describe(
                                    table,
                                    sums,
                                    place,
                                    person,
                                    from + extent.first(),
                                    from + extent.after(),
                                    choice.logRatio[region])
                            .ifPresent(found::add);
                }
            }
        });
        return new Found(found, windows.weights);
    }

    /** Each part of a region that is longer than a block is a test of its own. */
    private Found testGiven(SiteTable whole, int from, int to) {
        List<Outlier> found = new ArrayList<>();
        int[] count = {0};
        GivenWindow.of(plan, whole, from, to).forEach((strand, all) -> {
            int[] sites = GivenWindow.onStrand(whole, strand);
            SiteTable table = sites.length == whole.size() ? whole : whole.select(sites);
            List<GivenWindow> windows = all.stream()
                    .map(window -> window.among(sites))
                    .filter(window -> window.end() - window.start() >= settings.minSites())
                    .toList();
            if (!windows.isEmpty()) {
                count[0] += windows.size();
                testGiven(table, windows, found);
            }
        });
        return new Found(found, count[0]);
    }

    private void testGiven(SiteTable table, List<GivenWindow> windows, List<Outlier> found) {
        CohortModel.Tests tests = model.tests(table);
        Sums sums = Sums.of(table);
        for (int first = 0; first < windows.size(); first += tests.capacity()) {
            List<GivenWindow> batch = windows.subList(first, Math.min(windows.size(), first + tests.capacity()));
            int[] start = batch.stream().mapToInt(GivenWindow::start).toArray();
            int[] end = batch.stream().mapToInt(GivenWindow::end).toArray();
            tests.test(start, end, start.length, (window, person, up, logRatio) -> {
                if (tested.test(person)) {
                    describe(table, sums, place(table, batch.get(window)), person, start[window], end[window], logRatio)
                            .ifPresent(found::add);
                }
            });
        }
    }

    /** The region, cut to its sites on a side where it goes on in another block. */
    private Interval place(SiteTable table, GivenWindow window) {
        Interval given = plan.interval(window.contig(), window.region());
        IntPredicate inside = site -> site >= 0
                && site < table.size()
                && table.contig(site) == window.contig()
                && table.positionOnContig(site) >= given.start()
                && table.positionOnContig(site) < given.end();
        return new Interval(
                "",
                inside.test(window.start() - 1) ? table.positionOnContig(window.start()) : given.start(),
                inside.test(window.end()) ? table.positionOnContig(window.end() - 1) + 1 : given.end(),
                given.name(),
                table.strand()[window.start()] == Strand.NONE ? Strand.NONE : given.strand());
    }

    /** All people's reads at each site. */
    private record Sums(double[] methylated, double[] depth) {
        static Sums of(SiteTable table) {
            Sums sums = new Sums(new double[table.size()], new double[table.size()]);
            for (int sample = 0; sample < table.samples(); sample++) {
                add(sums.methylated, table.methylated(sample));
                add(sums.depth, table.depth(sample));
            }
            return sums;
        }

        private static void add(double[] sums, int[] counts) {
            for (int site = 0; site < sums.length; site++) {
                sums[site] += counts[site];
            }
        }
    }

    /** Also writes the person's difference from the others at each site, which stands for the deviate. */
    private static SiteScales scales(SiteTable table, Sums sums, int person, double[] differences) {
        int size = differences.length;
        SiteScales scales = new SiteScales(new double[size], new double[size], new double[size], new double[size]);
        for (int site = 0; site < size; site++) {
            double methylated = table.methylated(person)[site];
            double depth = table.depth(person)[site];
            if (depth > 0 && depth < sums.depth[site]) {
                double others = (sums.methylated[site] - methylated) / (sums.depth[site] - depth);
                differences[site] = methylated / depth - others;
                scales.level()[site] = others + differences[site] / 2;
                scales.variance()[site] = others * (1 - others);
                scales.error()[site] = others * (1 - others) > 0 || differences[site] != 0 ? 1 : 0;
                scales.information()[site] = depth / (1 + SiteScales.DISPERSION * depth);
            }
        }
        return scales;
    }

    /** Empty if the filters bar the region. Levels are taken about the sites' own, as in methods (25). */
    private Optional<Outlier> describe(
            SiteTable table, Sums sums, Interval place, int person, int from, int to, double logRatio) {
        double[] levels = new double[table.samples()];
        double[] reads = new double[levels.length];
        double[] raw = new double[levels.length];
        for (int sample = 0; sample < levels.length; sample++) {
            for (int site = from; site < to; site++) {
                raw[sample] += table.methylated(sample)[site];
                levels[sample] -= table.depth(sample)[site] * sums.methylated[site] / sums.depth[site];
                reads[sample] += table.depth(sample)[site];
            }
            levels[sample] = (levels[sample] + raw[sample]) / reads[sample];
            raw[sample] /= reads[sample];
        }
        int[] others = IntStream.range(0, levels.length)
                .filter(sample -> sample != person && reads[sample] > 0)
                .toArray();
        double median = new Median()
                .evaluate(Arrays.stream(others)
                        .mapToDouble(sample -> levels[sample])
                        .toArray());
        SummaryStatistics cohort = new SummaryStatistics();
        for (int sample : others) {
            if ((levels[sample] - median) / (levels[person] - median) > 0.5) {
                reads[sample] = 0;
            } else {
                cohort.addValue(raw[sample]);
            }
        }
        double delta = Math.max(-1, Math.min(1, model.departure(person, levels, reads)));
        if (Double.isNaN(delta) || !settings.isLargeEnough(delta) || to - from < settings.minSites()) {
            return Optional.empty();
        }
        return Optional.of(new Outlier(
                new Segment(table.contig(from), place.start(), place.end(), place.strand()),
                place.name(),
                person,
                to - from,
                raw[person],
                cohort.getMean(),
                cohort.getStandardDeviation(),
                delta,
                others.length - (int) cohort.getN(),
                RegionChoice.rank(logRatio, delta),
                Double.NaN));
    }
}
