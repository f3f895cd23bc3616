package org.evimeth.counts.ingest;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.evimeth.counts.store.CountStore;
import org.evimeth.counts.store.Rows;
import org.evimeth.counts.store.StrandState;
import org.evimeth.genome.ContigNames;

/**
 * Where the sites of a sample without strands lie in the CpGs of another sample. One that is too shallow to have both
 * strands of any CpG still has half of its sites on the G, which a merged one never has.
 */
record StrandEvidence(int onCytosines, int onGuanines) {
    private static final int ENOUGH = 1000;
    private static final int MOST_BLOCKS = 32;
    private static final int LEAST_SITES = 3;
    private static final double MOST_STRAYS = 0.1;

    /** From the first sites that the two share. The strands of {@code known} are merged, or else each has its rows. */
    static StrandEvidence of(CountStore sample, CountStore known) {
        Map<String, Integer> own = new HashMap<>();
        for (int contig = 0; contig < Math.min(MOST_BLOCKS, sample.contigs().size()); contig++) {
            own.put(ContigNames.key(sample.contigs().get(contig).name()), contig);
        }
        StrandEvidence found = new StrandEvidence(0, 0);
        Rows sites = new Rows();
        Rows cpgs = new Rows();
        int blocks = 0;
        for (int contig = 0; contig < known.contigs().size() && !own.isEmpty(); contig++) {
            Integer same =
                    own.remove(ContigNames.key(known.contigs().get(contig).name()));
            int[] starts = known.blockStarts(contig);
            for (int block = 0; same != null && block < starts.length; block++) {
                if (blocks++ == MOST_BLOCKS || found.sites() >= ENOUGH) {
                    return found;
                }
                int to = block + 1 < starts.length ? starts[block + 1] : Integer.MAX_VALUE;
                known.read(contig, starts[block], to, cpgs);
                sample.read(same, starts[block], to, sites);
                found = found.plus(sites, cpgs, known.info().strands() == StrandState.MERGED);
            }
        }
        return found;
    }

    private StrandEvidence plus(Rows sites, Rows cpgs, boolean merged) {
        int cytosines = onCytosines;
        int guanines = onGuanines;
        for (int i = 0; i < sites.size; i++) {
            int position = sites.position[i];
            boolean before = has(cpgs, position - 1);
            boolean at = has(cpgs, position);
            boolean after = has(cpgs, position + 1);
            cytosines += at && !before && (merged || after) ? 1 : 0;
            guanines += before && (merged ? !at : at && !after) ? 1 : 0;
        }
        return new StrandEvidence(cytosines, guanines);
    }

    private static boolean has(Rows rows, int position) {
        return Arrays.binarySearch(rows.position, 0, rows.size, position) >= 0;
    }

    private int sites() {
        return onCytosines + onGuanines;
    }

    /** Whether it has sites on both bases. One that is shifted has only those on the G. */
    boolean showsBothStrands() {
        return Math.min(onCytosines, onGuanines) >= Math.max(LEAST_SITES, MOST_STRAYS * sites());
    }
}
