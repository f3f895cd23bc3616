package org.evimeth.output;

import java.nio.file.Path;
import java.util.List;
import org.evimeth.genome.Contig;
import org.evimeth.output.annotation.Annotations;
import org.jspecify.annotations.Nullable;

/**
 * What the writers need to know beside the results.
 *
 * @param contigs in output order; sites and regions refer to them by index
 * @param control the control group's name
 * @param treatment the treatment group's name
 * @param annotations genes and features for the calls
 * @param hubGenome the UCSC assembly of a track hub, or null for no hub
 * @param reference the FASTA that the IGV session opens, or null
 * @param omnibus whether calls have an {@code effect}
 * @param tracks whether to write bigWig and bigBed files, the IGV session and the hub
 */
public record OutputSettings(
        List<Contig> contigs,
        String control,
        String treatment,
        Annotations annotations,
        @Nullable String hubGenome,
        @Nullable Path reference,
        boolean omnibus,
        boolean tracks) {
    /** Copies the contigs. */
    public OutputSettings {
        contigs = List.copyOf(contigs);
    }
}
