package org.evimeth.check;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evimeth.call.data.ContigCatalogue;
import org.evimeth.call.data.Controls;
import org.evimeth.call.data.Filters;
import org.evimeth.call.data.SpikeIn;
import org.evimeth.call.data.Study;
import org.evimeth.counts.store.CountStore;
import org.evimeth.counts.store.StoredContig;
import org.evimeth.genome.Contig;
import org.evimeth.genome.ContigAliases;
import org.evimeth.genome.ContigMatch;
import org.evimeth.genome.Interval;
import org.evimeth.genome.IntervalMask;
import org.evimeth.genome.Motif;
import org.evimeth.genome.Place;
import org.evimeth.genome.SiteSet;
import org.evimeth.genome.VariantFile;
import org.evimeth.io.InputException;
import org.evimeth.io.Progress;
import org.evimeth.study.ResolvedDesign;

/**
 * What the user asks to leave out. It can be settled only against the samples' sites.
 *
 * @param included the places of {@code --intervals}
 * @param excluded those of {@code --exclude}
 * @param snps VCF or BED files of variants
 * @param spikeIns contigs, each perhaps followed by {@code =methylated} or {@code =unmethylated}
 * @param aliases the other names by which the places and the variants may call the samples' contigs
 */
public record Exclusions(
        List<Place> included,
        List<Place> excluded,
        List<Path> snps,
        List<String> spikeIns,
        boolean keepSpikeIns,
        ContigAliases aliases) {
    /** A pass over the sites holds at most this many blocks of all samples together, and 8 of each. */
    private static final int BLOCKS_OF_ALL_SAMPLES = 256;

    /** Refuses a missing file now, rather than after the samples have been read. */
    public Exclusions {
        for (Path file : snps) {
            if (!Files.exists(file)) {
                throw new InputException(file, "no such file");
            }
        }
    }

    /** Every place that was named. */
    public List<Place> places() {
        return Stream.concat(included.stream(), excluded.stream()).toList();
    }

    /** The same with the places under the samples' names for their contigs. */
    public Exclusions matched(ContigMatch match, Progress progress) {
        return new Exclusions(
                included.stream().map(place -> place.matched(match, progress)).toList(),
                excluded.stream().map(place -> place.matched(match, progress)).toList(),
                snps,
                spikeIns,
                keepSpikeIns,
                aliases);
    }

    /** The filters with the sites at SNPs, the spike-ins, and the CpGs of which only the other base is excluded. */
    public Filters settle(Filters filters, List<String> names, List<CountStore> stores, Progress progress) {
        PlaceCheck.run(places(), stores, progress);
        List<SpikeIn> found = SpikeIns.find(stores, spikeIns, progress);
        boolean kept = keepSpikeIns || areAllThereIs(found, filters, stores);
        if (!found.isEmpty()) {
            progress.notice("Spike-ins: "
                    + found.stream()
                            .map(one -> one.contig() + (one.methylated() ? " (methylated)" : " (unmethylated)"))
                            .collect(Collectors.joining(", "))
                    + ". They give the conversion rates"
                    + (kept
                            ? ", and are tested too"
                            : ", and are left out of the tests and the "
                                    + "samples' statistics; --keep-spike-ins keeps them"));
        }
        if (snps.isEmpty() && filters.exclusions().isEmpty()) {
            return filters.with(filters.exclusions(), new Controls(SiteSet.EMPTY, found, kept));
        }
        Study all = new Study(
                ResolvedDesign.ungrouped(names),
                stores,
                ContigCatalogue.of(names, stores, List.of(), List.of(), Progress.SILENT),
                new Filters(1, Integer.MAX_VALUE, 1, List.of(), List.of()));
        Motif motif = stores.get(0).info().context();
        List<Interval> masked = new ArrayList<>(filters.exclusions());
        if (motif.shareIn(Motif.CG) == Motif.Share.ALL) {
            masked.addAll(halvedCpgs(all, filters.exclusions()));
        }
        return filters.with(masked, new Controls(atSnps(all, motif, progress), found, kept));
    }

    /** A study of lambda alone, or one that asks for nothing else, means to test it. */
    private static boolean areAllThereIs(List<SpikeIn> found, Filters filters, List<CountStore> stores) {
        Controls controls = new Controls(SiteSet.EMPTY, found, false);
        return !found.isEmpty()
                && (filters.intervals().isEmpty()
                                ? stores.stream()
                                        .flatMap(store -> store.contigs().stream())
                                        .map(StoredContig::name)
                                : filters.intervals().stream().map(Interval::contig))
                        .allMatch(controls::leavesOut);
    }

    private static List<Interval> halvedCpgs(Study all, List<Interval> exclusions) {
        SiteHits hits = new SiteHits(all, Motif.CG, 1, false);
        for (Interval excluded : exclusions) {
            if (excluded.end() > excluded.start()) {
                hits.add(new Interval(excluded.contig(), excluded.start(), excluded.start() + 1, ""));
                hits.add(new Interval(excluded.contig(), excluded.end() - 1, excluded.end(), ""));
            }
        }
        IntervalMask mask = new IntervalMask(exclusions);
        return hits.finish().intervals().stream()
                .filter(site -> !IntervalMask.covers(mask.bounds(site.contig()), site.start()))
                .toList();
    }

    private SiteSet atSnps(Study all, Motif motif, Progress progress) {
        if (snps.isEmpty()) {
            return SiteSet.EMPTY;
        }
        SiteHits hits = new SiteHits(
                all,
                motif,
                Math.max(1, Math.min(8, BLOCKS_OF_ALL_SAMPLES / all.stores().size())),
                true);
        ContigMatch match = aliases.into(all.contigs().stream().map(Contig::name));
        for (Path file : snps) {
            long before = hits.placed();
            ContigMatch.Source names = match.source(file.toString());
            VariantFile.read(file, progress, variant -> hits.add(names.interval(variant)));
            names.report(progress);
            if (hits.placed() == before) {
                progress.warning(file + " has no variant on a contig that has sites, so --snps drops nothing for it"
                        + ContigAliases.ADVICE);
            }
        }
        SiteSet sites = hits.finish();
        progress.notice(hits.placed() + " variants hit " + sites.size() + " sites, which are left out");
        return sites;
    }
}
