package org.evimeth.counts.alignments;

import java.util.List;
import java.util.function.Supplier;
import org.evimeth.genome.Contig;
import org.jspecify.annotations.Nullable;

/** The records of an alignment file, in the file's order. */
interface ReadSource {
    /** The header's sequences, by the numbers that records use. */
    List<Contig> contigs();

    /** Whether the header says that a tool has sorted or grouped the records since the aligner wrote them. */
    boolean reordered();

    /** Reads on, and returns what any thread may call to decode the next records; null after the last. */
    @Nullable
    Supplier<Batch> next();

    /** Whether the first line of a header tells of sorting or grouping. */
    static boolean isReordered(String header) {
        String first = header.lines().findFirst().orElse("");
        return first.contains("\tSO:coordinate") || first.contains("\tSO:queryname") || first.contains("\tGO:query");
    }
}
