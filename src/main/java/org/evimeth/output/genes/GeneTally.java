package org.evimeth.output.genes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.evimeth.call.SiteBlock;
import org.evimeth.call.SiteSink;
import org.evimeth.genome.Contig;
import org.evimeth.output.annotation.Annotations;
import org.evimeth.output.annotation.GeneModel;
import org.evimeth.output.tables.RegionRow;
import org.evimeth.output.tables.ResultRow;
import org.evimeth.output.tables.Tables;

/** Counts the tested sites and the calls in each gene's territory. */
public final class GeneTally implements SiteSink {
    /** By contig, sorted by the start of the territory. */
    private final List<List<GeneHits>> genes = new ArrayList<>();

    private final Tables tables;
    private long sitesSeen;

    /** Finds the genes of calls that come by ascending start. */
    private static final class Sweep {
        private final List<GeneHits> genes;
        private final List<GeneHits> open = new ArrayList<>();
        private int next;

        Sweep(List<GeneHits> genes) {
            this.genes = genes;
        }

        void add(ResultRow call, Function<GeneHits, GeneHits.Kind> kind) {
            while (next < genes.size() && genes.get(next).gene().from() < call.end()) {
                open.add(genes.get(next++));
            }
            open.removeIf(hits -> hits.gene().to() <= call.start());
            for (GeneHits hits : open) {
                if (hits.gene().from() < call.end()) {
                    hits.add(kind.apply(hits), call);
                }
            }
        }
    }

    /** Takes the called regions now, and the sites as they come. */
    public GeneTally(List<Contig> contigs, Annotations annotations, Tables tables, List<RegionRow> dmrs) {
        this.tables = tables;
        for (Contig contig : contigs) {
            genes.add(annotations.genes(contig.name()).stream()
                    .map(gene -> new GeneHits(contig.name(), gene))
                    .toList());
        }
        int contig = -1;
        Sweep sweep = new Sweep(List.of());
        for (RegionRow dmr : dmrs) {
            if (dmr.region().contig() != contig) {
                contig = dmr.region().contig();
                sweep = new Sweep(genes.get(contig));
            }
            sweep.add(dmr, hits -> hits.dmrs);
        }
    }

    @Override
    public Runnable prepare(List<SiteBlock> blocks) {
        List<Runnable> steps = blocks.stream().map(this::tally).toList();
        return () -> steps.forEach(Runnable::run);
    }

    private Runnable tally(SiteBlock block) {
        int size = block.size();
        List<GeneHits> near = genes.get(block.contig()).stream()
                .filter(hits -> hits.gene().from() <= block.position()[size - 1]
                        && hits.gene().to() > block.position()[0])
                .toList();
        int[] first = near.stream()
                .mapToInt(hits -> indexOf(block, hits.gene().from()))
                .toArray();
        int[] end =
                near.stream().mapToInt(hits -> indexOf(block, hits.gene().to())).toArray();
        Sweep sweep = new Sweep(near);
        tables.forEachDmc(block, dmc -> sweep.add(dmc, hits -> hits.dmcs));
        return () -> {
            for (int i = 0; i < first.length; i++) {
                near.get(i).addSites(sitesSeen + first[i], end[i] - first[i]);
            }
            sitesSeen += size;
        };
    }

    private static int indexOf(SiteBlock block, int position) {
        int found = Arrays.binarySearch(block.position(), 0, block.size(), position);
        return found < 0 ? -found - 1 : found;
    }

    @Override
    public void finish() {}

    /** The genes with a tested site, in genome order. */
    public List<GeneHits> tested() {
        return genes.stream()
                .flatMap(List::stream)
                .filter(hits -> hits.sites() > 0)
                .toList();
    }

    /**
     * The genes with a call, by the rank of their best DMR and then by the evidence of their best DMC. One with only a
     * name that overlaps an earlier one on its strand and shares that call, as the transcripts of a gene do, comes
     * after all the others.
     */
    public List<GeneHits> hit() {
        List<GeneHits> first = new ArrayList<>();
        List<GeneHits> repeats = new ArrayList<>();
        Map<List<Object>, List<GeneModel>> byCall = new HashMap<>();
        genes.stream()
                .flatMap(List::stream)
                .filter(GeneHits::isHit)
                .sorted(Comparator.comparingInt(GeneHits::rank)
                        .thenComparingDouble(hits -> -hits.best().logE()))
                .forEachOrdered(hits -> {
                    GeneModel gene = hits.gene();
                    List<GeneModel> earlier = byCall.computeIfAbsent(
                            List.of(
                                    hits.contig(),
                                    gene.reverse(),
                                    hits.rank(),
                                    hits.dmrs() > 0 ? 0 : hits.best().start()),
                            call -> new ArrayList<>());
                    boolean repeat = gene.id().equals(gene.name())
                            && earlier.stream()
                                    .anyMatch(other -> other.start() < gene.end() && gene.start() < other.end());
                    (repeat ? repeats : first).add(hits);
                    earlier.add(gene);
                });
        first.addAll(repeats);
        return first;
    }
}
