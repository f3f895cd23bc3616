package org.evimeth.output;

import java.nio.file.Path;
import java.util.List;
import org.evimeth.genome.Contig;
import org.evimeth.io.UsageException;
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
 * @param tracks whether to write bigWig and bigBed files, the IGV session and the hub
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
        boolean tracks,
        Tuning tuning,
        String measured,
        String interaction) {
    /** Copies the contigs, and checks the hub's options. */
    public OutputSettings {
        contigs = List.copyOf(contigs);
        checkHub(hubGenome, tracks);
    }

    /** Refuses a hub that could not be written, which a command can ask before its long work. */
    public static void checkHub(@Nullable String hubGenome, boolean tracks) {
        if (hubGenome != null && !tracks) {
            throw new UsageException("--hub needs the tracks that --no-tracks leaves out");
        }
        if (hubGenome != null && !hubGenome.matches("[A-Za-z0-9_.-]+")) {
            throw new UsageException("--hub takes the name of a UCSC assembly, such as hg38, not '" + hubGenome + "'");
        }
    }
}
