package org.evimeth.output.annotation;

import java.util.List;
import org.evimeth.output.annotation.Annotation.Feature;

/**
 * A gene with what its transcripts add to it. Its territory is its body and the promoter of each transcript.
 *
 * @param id its identifier in the annotation file
 * @param name its symbol, or else the identifier
 * @param start 0-based
 * @param end exclusive
 * @param reverse whether it is on the minus strand
 * @param tss the 0-based 5' base of the gene and of each transcript; ascending and distinct
 * @param exons the starts and ends, in turn, of the bases that are an exon in any transcript
 */
public record GeneModel(String id, String name, int start, int end, boolean reverse, int[] tss, int[] exons) {
    private static final int PROMOTER_UPSTREAM = 2000;
    private static final int PROMOTER_DOWNSTREAM = 500;

    /** The first base of the territory. */
    public int from() {
        return Math.min(start, promoterStart(tss[0], reverse));
    }

    /** One past the last base of the territory. */
    public int to() {
        return Math.max(end, promoterEnd(tss[tss.length - 1], reverse));
    }

    /** The first of this gene's parts that an interval overlaps; intergenic if it is outside the territory. */
    public Feature feature(int from, int to) {
        for (int base : tss) {
            if (promoterStart(base, reverse) < to && promoterEnd(base, reverse) > from) {
                return Feature.PROMOTER;
            }
        }
        for (int i = 0; i < exons.length && exons[i] < to; i += 2) {
            if (exons[i + 1] > from) {
                return Feature.EXON;
            }
        }
        return start < to && end > from ? Feature.INTRON : Feature.INTERGENIC;
    }

    /** The words that mean this gene: its name, and its identifier with and without Ensembl's version. */
    public List<String> aliases() {
        int dot = id.lastIndexOf('.');
        return dot > 0 && id.startsWith("ENS") ? List.of(name, id, id.substring(0, dot)) : List.of(name, id);
    }

    static int promoterStart(int tss, boolean reverse) {
        return Math.max(0, tss - (reverse ? PROMOTER_DOWNSTREAM : PROMOTER_UPSTREAM));
    }

    static int promoterEnd(int tss, boolean reverse) {
        return (int) Math.min(Integer.MAX_VALUE, tss + 1L + (reverse ? PROMOTER_UPSTREAM : PROMOTER_DOWNSTREAM));
    }
}
