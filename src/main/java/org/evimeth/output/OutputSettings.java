package org.evimeth.output;

import java.nio.file.Path;
import java.util.List;
import org.evimeth.genome.Contig;
import org.evimeth.option.OutputChoice;
import org.evimeth.output.annotation.Annotations;
import org.evimeth.output.tables.Tuning;
import org.evimeth.output.tables.Unsigned;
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
 * @param unsigned the further columns of a test without a sign
 * @param choice the kinds of file to write
 * @param tuning which q-values were made for the run's FDR
 * @param measured the modification and its sites; empty for 5mC at CpG
 * @param interaction what an interaction's calls differ in; empty for other tests
 */
public record OutputSettings(
        List<Contig> contigs,
        String control,
        String treatment,
        Annotations annotations,
        @Nullable String hubGenome,
        @Nullable Path reference,
        Unsigned unsigned,
        OutputChoice choice,
        Tuning tuning,
        String measured,
        String interaction) {
    /** Copies the contigs. */
    public OutputSettings {
        contigs = List.copyOf(contigs);
    }
}
