package org.evimeth.stages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evimeth.call.CohortOutcome;
import org.evimeth.call.Outlier;
import org.evimeth.call.Settings;
import org.evimeth.call.data.Bundle;
import org.evimeth.call.data.ContigSpans;
import org.evimeth.call.data.Filters;
import org.evimeth.call.data.Segment;
import org.evimeth.call.data.SegmentReader;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.data.Study;
import org.evimeth.call.data.Subsample;
import org.evimeth.call.evidence.CohortModel;
import org.evimeth.call.regions.GivenRegions;
import org.evimeth.call.regions.OutlierScanner;
import org.evimeth.check.ApparentSex;
import org.evimeth.counts.store.CountStore;
import org.evimeth.io.InputException;
import org.evimeth.io.Parallel;
import org.evimeth.io.Progress;
import org.evimeth.output.quality.Tiles;
import org.evimeth.stats.fdr.StepUp;
import org.evimeth.stats.samples.Aberrant;
import org.evimeth.study.Cohort;
import org.evimeth.study.ResolvedDesign;

/** Tests each person of a cohort against the rest, in one pass: sets aside the aberrant, fits, scans and decides. */
public final class OutlierSearch {
    private static final int FIT_SITES = 100_000;

    /** Memory goes with sites times samples, so these bound it for the fit and for a block. */
    private static final int FIT_COUNTS = 3 << 20;

    private static final int BLOCK_COUNTS = 1 << 19;

    private static final int LEAST_OF_A_SEX = 4;

    private final Study study;
    private final Settings settings;
    private final List<Segment> segments;
    private final CohortModel model;
    private final Set<String> background;

    /** By person, 1 for male, 0 for female and −1 for unknown; and whether both sexes are seen. */
    private final int[] sex;

    private final boolean hasSexes;

    /** By sex, the sum of the weights of its tests. */
    private final double[] weights = new double[2];

    private final List<Outlier> candidates = new ArrayList<>();
    private long sites;

    private OutlierSearch(Study study, Cohort cohort, Settings settings, int threads) {
        this.study = study;
        this.settings = settings;
        background = cohort.background();
        segments = study.segments(Math.max(
                1,
                Math.min(
                        8, BLOCK_COUNTS / CountStore.BLOCK_ROWS / study.stores().size())));
        model = Fit.cohort(tracts(study), study.design().covariateColumns(), threads);
        // X and Y are measured against the autosomes, whether or not those are tested.
        Filters none = new Filters(1, Integer.MAX_VALUE, 1, List.of(), List.of());
        double[] male = ApparentSex.of(new Study(study.design(), study.stores(), study.contigs(), none));
        sex = Arrays.stream(male)
                .mapToInt(value -> Double.isNaN(value) ? -1 : (int) value)
                .toArray();
        hasSexes = Arrays.stream(sex).anyMatch(own -> own >= 0);
    }

    private void warnOfSexes(Progress progress) {
        boolean tested = IntStream.range(0, study.contigs().size())
                .anyMatch(contig ->
                        isSexLinked(study, contig) && study.totals(0, contig).sites() > 0);
        if (tested && !hasSexes) {
            progress.warning("the reads show only one sex, so X and Y are judged among all; if there are both, give the"
                    + " sex to --covariate, or --exclude chrX,chrY");
        }
        List<String> alone = IntStream.range(0, sex.length)
                .filter(person -> sex[person] < 0
                        || Arrays.stream(sex)
                                        .filter(other -> other == sex[person])
                                        .count()
                                < LEAST_OF_A_SEX)
                .mapToObj(person -> "'" + study.design().samples().get(person) + "'")
                .sorted()
                .toList();
        if (tested && hasSexes && !alone.isEmpty()) {
            progress.warning("X and Y are not tested in " + String.join(", ", alone)
                    + ", whose sex is unclear or that of under " + LEAST_OF_A_SEX + " people");
        }
    }

    /** Searches a study whose samples are those of the cohort, in its order. */
    public static CohortOutcome run(Study all, Cohort cohort, Settings settings, int threads, Progress progress) {
        progress.stage("Fitting the noise model", 0);
        List<String> names = all.design().samples();
        Fit.warnOfCopies(all, progress);
        Set<Integer> foreign = new HashSet<>();
        for (Aberrant one : Aberrant.find(Tiles.of(tracts(all)), names.size())) {
            progress.warning("the sample '" + names.get(one.sample()) + "' is far from the others in "
                    + Math.round(100 * one.share()) + "% of the genome"
                    + (one.foreign()
                            ? ", as another tissue or a failed library would be; it is left out"
                            : "; it is tested with a wider variance, so its smaller differences are missed"));
            if (one.foreign()) {
                foreign.add(one.sample());
            }
        }
        int[] kept = Arrays.stream(Fit.byCounts(all.stores()))
                .filter(sample -> !foreign.contains(sample))
                .toArray();
        if (kept.length < Cohort.LEAST) {
            throw new InputException(
                    "only " + kept.length + " samples are alike enough to make a cohort, which needs " + Cohort.LEAST);
        }
        if (kept.length < Cohort.ENOUGH) {
            progress.warning("the cohort has only " + kept.length + " people; with under " + Cohort.ENOUGH
                    + ", a common genotype is often seen in one alone and called, and under about 10"
                    + " even large differences are missed");
        }
        Study study = new Study(
                new ResolvedDesign(cohort.design().reordered(kept)),
                Arrays.stream(kept).mapToObj(all.stores()::get).toList(),
                all.contigs(),
                all.filters());
        OutlierSearch search = new OutlierSearch(study, cohort, settings, threads);
        search.warnOfSexes(progress);
        search.scan(threads, progress);
        return search.decide(all);
    }

    /** Tracts from the autosomes, if the study has any. */
    private static List<SiteTable> tracts(Study study) {
        List<SiteTable> all = Subsample.of(
                study, Math.min(FIT_SITES, FIT_COUNTS / study.stores().size()));
        if (all.isEmpty()) {
            throw new InputException(
                    "no site has reads in " + study.filters().minSamples() + " samples and passes the filters");
        }
        List<SiteTable> autosomal = all.stream()
                .map(tract -> tract.select(IntStream.range(0, tract.size())
                        .filter(site -> !isSexLinked(study, tract.contig(site)))
                        .toArray()))
                .filter(tract -> tract.size() > 0)
                .toList();
        return autosomal.isEmpty() ? all : autosomal;
    }

    private static boolean isSexLinked(Study study, int contig) {
        return ApparentSex.isSexLinked(study.contigs().get(contig).name());
    }

    private void scan(int threads, Progress progress) {
        List<Bundle> bundles = Bundle.plan(study, segments);
        progress.stage("Scanning each person", bundles.size());
        OutlierScanner scanner = new OutlierScanner(
                model,
                settings,
                study.contigs(),
                person -> !background.contains(study.design().samples().get(person)));
        int flank = SegmentScanner.BORDER_SEARCH + (settings.searches() ? 0 : 2 * GivenRegions.OVERHANG);
        Parallel.<Runnable>ordered(
                threads,
                bundles.size(),
                () -> {
                    SegmentReader reader = new SegmentReader(study, segments);
                    return bundle -> scan(reader.read(bundles.get(bundle), flank), scanner);
                },
                step -> {
                    step.run();
                    progress.advance(1);
                });
    }

    /** Returns the step that adds the block's results to the others'. */
    private Runnable scan(SegmentReader.Flanked read, OutlierScanner scanner) {
        SiteTable table = read.sites();
        int from = SegmentScanner.border(table, read.from());
        int to = SegmentScanner.border(table, read.to());
        if (from >= to) {
            return () -> {};
        }
        boolean apart =
                hasSexes && Arrays.stream(table.contigs().contig()).anyMatch(contig -> isSexLinked(study, contig));
        OutlierScanner.Found females = scanner.scan(table, from, to, all -> apart ? within(all, 0) : all);
        List<OutlierScanner.Found> bySex =
                List.of(females, apart ? scanner.scan(table, from, to, all -> within(all, 1)) : females);
        return () -> {
            sites += to - from;
            for (int own = 0; own < weights.length; own++) {
                weights[own] += bySex.get(own).weights();
                for (Outlier candidate : bySex.get(own).candidates()) {
                    if (Math.max(0, sex[candidate.person()]) == own) {
                        candidates.add(candidate);
                    }
                }
            }
        };
    }

    /** A copy in which the other sex has no reads on X and Y. */
    private SiteTable within(SiteTable table, int own) {
        SiteTable copy = table.slice(0, table.size());
        ContigSpans spans = copy.contigs();
        for (int span = 0; span < spans.count(); span++) {
            for (int person = 0; isSexLinked(study, spans.contig()[span]) && person < sex.length; person++) {
                if (sex[person] != own) {
                    Arrays.fill(copy.methylated(person), spans.start(span), spans.end(span), 0);
                    Arrays.fill(copy.depth(person), spans.start(span), spans.end(span), 0);
                }
            }
        }
        return copy;
    }

    private CohortOutcome decide(Study all) {
        Map<Integer, List<Outlier>> byPerson = candidates.stream().collect(Collectors.groupingBy(Outlier::person));
        List<CohortOutcome.Person> people = new ArrayList<>();
        for (String name : all.design().samples()) {
            int person = study.design().samples().indexOf(name);
            people.add(new CohortOutcome.Person(
                    name,
                    person < 0
                            ? CohortOutcome.Role.ABERRANT
                            : background.contains(name) ? CohortOutcome.Role.BACKGROUND : CohortOutcome.Role.TESTED,
                    person < 0 || sex[person] < 0 ? "" : sex[person] == 1 ? "male" : "female",
                    all.totals(people.size()).tested(),
                    person < 0
                            ? List.of()
                            : calls(byPerson.getOrDefault(person, List.of()), weights[Math.max(0, sex[person])])));
        }
        List<Outlier> calls = people.stream()
                .flatMap(person -> person.calls().stream())
                .sorted(Comparator.comparingInt((Outlier call) -> call.range().contig())
                        .thenComparingInt(call -> call.range().from())
                        .thenComparingInt(call -> call.range().to()))
                .toList();
        return new CohortOutcome(study, segments, people, calls, sites, model.axes());
    }

    /** e-BH among one person's regions. */
    private List<Outlier> calls(List<Outlier> own, double weight) {
        double[] logInverse = own.stream()
                .mapToDouble(candidate -> Math.log(weight) - candidate.logE())
                .toArray();
        double[] logQ = StepUp.logQValues(logInverse, 1);
        return IntStream.range(0, own.size())
                .filter(i -> logQ[i] <= settings.logLevel())
                .mapToObj(i -> own.get(i).decided(-logInverse[i], logQ[i]))
                .sorted(Comparator.comparingDouble(call -> -call.logE()))
                .toList();
    }
}
