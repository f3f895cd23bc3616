package org.evimeth.output.annotation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What lies at or near one call. A part is null when no file of its kind was given.
 *
 * @param gene the gene with the nearest TSS; also null if the contig has no gene
 * @param feature the first that the call overlaps
 * @param overlaps the distinct names of the BED features that the call overlaps, by position
 * @param islandContext the place of the call's nearest base relative to CpG islands
 */
public record Annotation(
        @Nullable NearestGene gene,
        @Nullable Feature feature,
        @Nullable List<String> overlaps,
        @Nullable IslandContext islandContext) {

    /** A gene, and the bases from its TSS to the call: negative upstream, and 0 if the call holds the TSS. */
    public record NearestGene(String id, String name, int distance) {}

    /** The parts of a genome, in order of precedence. */
    public enum Feature {
        PROMOTER,
        EXON,
        INTRON,
        INTERGENIC
    }

    /** In an island, within 2 kb of one, within 4 kb of one, or farther. */
    public enum IslandContext {
        ISLAND,
        SHORE,
        SHELF,
        OPEN_SEA;

        static final int SHORE_WIDTH = 2000;

        static IslandContext at(int distance) {
            if (distance <= SHORE_WIDTH) {
                return distance == 0 ? ISLAND : SHORE;
            }
            return distance <= 2 * SHORE_WIDTH ? SHELF : OPEN_SEA;
        }
    }
}
