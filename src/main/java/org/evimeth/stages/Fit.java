package org.evimeth.stages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evimeth.call.FdrMethod;
import org.evimeth.call.Model;
import org.evimeth.call.ReadSpan;
import org.evimeth.call.Settings;
import org.evimeth.call.data.ContigCatalogue;
import org.evimeth.call.data.Filters;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.data.Study;
import org.evimeth.call.data.Subsample;
import org.evimeth.call.evidence.AlignedFactor;
import org.evimeth.call.evidence.CohortModel;
import org.evimeth.call.evidence.EvidenceModel;
import org.evimeth.call.evidence.HiddenAxis;
import org.evimeth.call.evidence.conditional.ConditionalModel;
import org.evimeth.call.evidence.moderated.ModeratedModel;
import org.evimeth.call.evidence.moderated.OutlierModel;
import org.evimeth.call.evidence.permutation.PermutationModel;
import org.evimeth.call.sites.SiteStatistics;
import org.evimeth.check.StudyCheck;
import org.evimeth.counts.ingest.StrandCheck;
import org.evimeth.counts.store.CountStore;
import org.evimeth.counts.store.StoreInfo;
import org.evimeth.counts.store.StoredContig;
import org.evimeth.counts.store.StrandState;
import org.evimeth.genome.Contig;
import org.evimeth.io.InputException;
import org.evimeth.io.Parallel;
import org.evimeth.io.Progress;
import org.evimeth.io.UsageException;
import org.evimeth.study.Design;
import org.evimeth.study.ResolvedDesign;

/** The fit stage: checks that the samples belong together, learns their noise, and plans the scan. */
public final class Fit {
    /** Memory goes with sites times samples, so these two bound it for a block and for the fit. */
    private static final int BLOCK_COUNTS = 1 << 20;

    private static final int FIT_COUNTS = 3 << 20;

    private static final int MOST_BLOCK_SITES = 1 << 15;
    private static final int LEAST_BLOCK_SITES = 256;

    /** A small study is still cut into this many blocks, so that every fold has some. */
    private static final int LEAST_BLOCKS = 16;

    private static final int LEAST_FIT_SITES = 50_000;
    private static final int MOST_FIT_SITES = 200_000;

    /**
     * An order that follows neither depth nor level. The checksum, which the contigs' names enter, only breaks ties.
     */
    private static final Comparator<CountStore> SHUFFLED = Comparator.<CountStore>comparingLong(
                    store -> Long.reverse(store.info().methylatedReads()))
            .thenComparingLong(store -> store.info().reads())
            .thenComparingLong(CountStore::checksum);

    private Fit() {}

    /**
     * Fits a study.
     *
     * @param stores in the design's order
     * @param reference the reference's contigs, or none
     */
    public static Model fit(
            Design design,
            List<CountStore> stores,
            List<Contig> reference,
            Settings settings,
            int threads,
            Progress progress) {
        progress.stage("Fitting the noise model", 0);
        StrandCheck.require(design.samples(), stores, progress);
        Study study = study(design, stores, reference, settings, progress);
        warnOfCopies(study, progress);
        Parallel.Both<List<SiteTable>, List<String>> seen =
                Parallel.both(threads, () -> tracts(study), () -> StudyCheck.findings(study));
        List<SiteTable> tracts = seen.first();
        if (tracts.isEmpty()) {
            throw nothingInCommon(study, study.filters());
        }

        Model model = model(design, study, tracts, settings, threads);
        EvidenceModel evidence = model.evidence();
        if (settings.aligned() == AlignedFactor.AUTO && evidence.isAmbiguous()) {
            progress.warning(BothWays.warning(
                    study,
                    way -> model.with(evidence(study, tracts, settings, way, threads)),
                    evidence.axes().stream()
                            .filter(HiddenAxis::isAligned)
                            .findFirst()
                            .orElseThrow()
                            .weight(),
                    threads));
        }
        seen.second().forEach(progress::warning);
        evidence.warnings().forEach(progress::warning);
        return model;
    }

    /** The same model without the work of its warnings; empty if no site can be tested. */
    static Optional<Model> quietly(Design design, List<CountStore> stores, Settings settings, int threads) {
        Study study = study(design, stores, List.of(), settings, Progress.SILENT);
        List<SiteTable> tracts = tracts(study);
        return tracts.isEmpty() ? Optional.empty() : Optional.of(model(design, study, tracts, settings, threads));
    }

    private static Study study(
            Design design, List<CountStore> stores, List<Contig> reference, Settings settings, Progress progress) {
        List<Contig> contigs = ContigCatalogue.of(design.samples(), stores, reference, settings.given(), progress);
        ContigCatalogue.requireOverlap(settings.filters().intervals(), contigs, "--intervals");
        int[] order = canonicalOrder(design, stores);
        ResolvedDesign resolved = new ResolvedDesign(design.reordered(order));
        Filters filters = unfitted(resolved, settings)
                .map(model -> model.filters(settings.filters()))
                .orElse(settings.filters());
        return new Study(resolved, Arrays.stream(order).mapToObj(stores::get).toList(), contigs, filters);
    }

    private static List<SiteTable> tracts(Study study) {
        long wanted = Math.max(LEAST_FIT_SITES, Math.min(MOST_FIT_SITES, study.mostSites() / 16));
        return Subsample.of(
                study,
                (int) wanted,
                Math.min(MOST_FIT_SITES, FIT_COUNTS / study.stores().size()));
    }

    private static Model model(Design design, Study study, List<SiteTable> tracts, Settings settings, int threads) {
        List<CountStore> stores = study.stores();
        long sites =
                Math.min(Math.min(MOST_BLOCK_SITES, BLOCK_COUNTS / stores.size()), study.mostSites() / LEAST_BLOCKS);
        int blockSites = (int) Math.max(LEAST_BLOCK_SITES, sites);
        // Samples that cover different sites make a joined table longer than any one of their stores.
        double perStoreBlock = Math.max(
                CountStore.BLOCK_ROWS,
                tracts.stream().mapToInt(SiteTable::size).average().orElse(0));
        boolean stranded = stores.stream().anyMatch(store -> store.info().strands() == StrandState.SEPARATE);
        return new Model(
                stranded ? settings : settings.withoutStrands(),
                study.design(),
                design.samples(),
                stores.stream().map(CountStore::checksum).toList(),
                study.contigs(),
                study.segments((int) Math.max(1, Math.round(blockSites / perStoreBlock))),
                blockSites,
                evidence(study, tracts, settings, settings.aligned(), threads));
    }

    /** Learns how a cohort varies, from tracts of its samples and a column for each covariate. */
    static CohortModel cohort(List<SiteTable> tracts, List<double[]> covariates, int threads) {
        return OutlierModel.fit(tracts, covariates, threads);
    }

    /** Refuses or warns of a design that does not suit the settings, before any counts are read. */
    public static void check(Design design, Settings settings, Progress progress) {
        unfitted(new ResolvedDesign(design), settings).ifPresent(model -> model.check(progress));
    }

    /** The exact model before it has seen any counts, if the settings ask for it. */
    private static Optional<PermutationModel> unfitted(ResolvedDesign design, Settings settings) {
        if (settings.method() != FdrMethod.EXACT) {
            return Optional.empty();
        }
        if (!settings.test().equals(SiteStatistics.FSEB)) {
            throw new UsageException(
                    "--fdr-method exact has its own test, so it cannot go with --test " + settings.test());
        }
        return Optional.of(PermutationModel.of(design));
    }

    private static EvidenceModel evidence(
            Study study, List<SiteTable> bySample, Settings settings, AlignedFactor aligned, int threads) {
        ResolvedDesign design = study.design();
        List<SiteTable> tracts =
                bySample.stream().map(tract -> tract.byUnit(design)).toList();
        if (settings.method() == FdrMethod.EXACT) {
            return PermutationModel.of(design).thinned(tracts);
        }
        return design.residualDf() == 0
                ? ConditionalModel.fit(design.groups(), tracts, longReads(study, settings.readSpan()))
                : ModeratedModel.fit(design, tracts, study.mostSites(), settings.hiddenFactors(), aligned, threads);
    }

    /** What the option or the files' formats say of the reads; empty if neither says. */
    private static Optional<Boolean> longReads(Study study, ReadSpan span) {
        if (span != ReadSpan.AUTO) {
            return Optional.of(span == ReadSpan.LONG);
        }
        boolean fromLongReads = study.stores().stream()
                .flatMap(store -> store.info().inputs().stream())
                .anyMatch(StoreInfo.Input::isFromLongReads);
        return fromLongReads ? Optional.of(true) : Optional.empty();
    }

    /**
     * Sorts the samples by their counts, keeping each block of the design together. Then neither the order of the sheet
     * nor the names of the groups can change a result.
     */
    private static int[] canonicalOrder(Design design, List<CountStore> stores) {
        int[] byCounts = byCounts(stores);
        return Arrays.stream(design.reordered(byCounts).withBlocksTogether())
                .map(place -> byCounts[place])
                .toArray();
    }

    /** The stores' indexes in the order of {@link #SHUFFLED}. */
    static int[] byCounts(List<CountStore> stores) {
        return IntStream.range(0, stores.size())
                .boxed()
                .sorted(Comparator.comparing(stores::get, SHUFFLED))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    static void warnOfCopies(Study study, Progress progress) {
        List<Long> checksums = study.stores().stream().map(CountStore::checksum).toList();
        for (int sample = 0; sample < checksums.size(); sample++) {
            int first = checksums.indexOf(checksums.get(sample));
            if (first < sample) {
                long others = checksums.size() - checksums.stream().distinct().count() - 1;
                progress.warning("the samples '" + study.design().samples().get(first) + "' and '"
                        + study.design().samples().get(sample) + "' have identical counts"
                        + (others > 0 ? ", and " + others + " more are copies too" : "")
                        + "; a copy is not a replicate");
                return;
            }
        }
    }

    private static InputException nothingInCommon(Study study, Filters filters) {
        boolean filtered = !filters.equals(new Filters(1, Integer.MAX_VALUE, 1, List.of(), List.of()));
        StringBuilder message = new StringBuilder("the groups have no site in common");
        message.append(filtered ? " that passes the filters" : "");
        for (String group : study.design().groups().testedNames()) {
            List<String> names = new ArrayList<>();
            for (int sample = 0; sample < study.stores().size(); sample++) {
                if (study.design().sampleGroups().get(sample).equals(group)) {
                    study.stores().get(sample).contigs().stream()
                            .map(StoredContig::name)
                            .forEach(names::add);
                }
            }
            message.append("; '").append(group).append("' has sites on ").append(ContigCatalogue.sample(names));
        }
        StudyCheck.overlapFindings(study)
                .forEach(finding -> message.append("; ").append(finding));
        return new InputException(message.toString());
    }
}
