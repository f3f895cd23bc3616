package org.evimeth.output.annotation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.evimeth.output.annotation.Annotation.Feature;
import org.evimeth.output.annotation.Annotation.NearestGene;
import org.jspecify.annotations.Nullable;

/** The genes and exons of one contig. Add them, call {@link #complete}, and then ask from any thread. */
final class GeneIndex {
    private final List<Gene> genes = new ArrayList<>();
    private final Spans promoters = new Spans();
    private final Spans exons = new Spans();
    private final Spans bodies = new Spans();
    private final Spans transcriptPromoters = new Spans();
    private final Transcripts transcripts = new Transcripts();
    private List<GeneModel> models = List.of();

    /** The distinct TSSs in order, and the first gene by name at each. */
    private int[] starts = new int[0];

    private final List<Gene> geneAtStart = new ArrayList<>();

    void addGene(Gene gene) {
        genes.add(gene);
        bodies.add(gene.start(), gene.end());
        promoters.add(
                GeneModel.promoterStart(gene.tss(), gene.reverse()), GeneModel.promoterEnd(gene.tss(), gene.reverse()));
    }

    void addExon(int start, int end) {
        exons.add(start, end);
    }

    /** Takes in the genes of another index. Both are complete, and this one stays so. */
    void absorb(GeneIndex other) {
        other.genes.forEach(this::addGene);
        exons.absorb(other.exons);
        sortGenes();
        take(Stream.concat(models.stream(), other.models.stream())
                .sorted(Comparator.comparingInt(GeneModel::from))
                .toList());
    }

    void complete() {
        sortGenes();
        take(transcripts.join(genes));
    }

    private void sortGenes() {
        geneAtStart.clear();
        promoters.merge();
        exons.merge();
        bodies.merge();
        genes.sort(Comparator.comparingInt(Gene::tss).thenComparing(Gene::name).thenComparing(Gene::id));
        for (int i = 0; i < genes.size(); i++) {
            if (i == 0 || genes.get(i).tss() != genes.get(i - 1).tss()) {
                geneAtStart.add(genes.get(i));
            }
        }
        starts = geneAtStart.stream().mapToInt(Gene::tss).toArray();
    }

    private void take(List<GeneModel> joined) {
        models = joined;
        for (GeneModel gene : models) {
            for (int tss : gene.tss()) {
                transcriptPromoters.add(
                        GeneModel.promoterStart(tss, gene.reverse()), GeneModel.promoterEnd(tss, gene.reverse()));
            }
        }
        transcriptPromoters.merge();
    }

    Transcripts transcripts() {
        return transcripts;
    }

    /** The genes with their transcripts, by the start of their territories. */
    List<GeneModel> models() {
        return models;
    }

    Spans transcriptPromoters() {
        return transcriptPromoters;
    }

    Spans exons() {
        return exons;
    }

    Spans bodies() {
        return bodies;
    }

    /** The gene whose TSS is nearest; of several, the one whose TSS comes first, and then the first by name. */
    @Nullable
    NearestGene nearest(int start, int end) {
        int found = Arrays.binarySearch(starts, start);
        int next = found < 0 ? -found - 1 : found;
        NearestGene best = null;
        for (int i = Math.max(0, next - 1); i <= next && i < starts.length; i++) {
            Gene gene = geneAtStart.get(i);
            int distance = gene.distanceTo(start, end);
            if (best == null || Math.abs(distance) < Math.abs(best.distance())) {
                best = new NearestGene(gene.id(), gene.name(), distance);
            }
        }
        return best;
    }

    Feature feature(int start, int end) {
        if (promoters.overlaps(start, end)) {
            return Feature.PROMOTER;
        }
        if (exons.overlaps(start, end)) {
            return Feature.EXON;
        }
        return bodies.overlaps(start, end) ? Feature.INTRON : Feature.INTERGENIC;
    }
}
