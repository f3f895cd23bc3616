package org.evimeth.call.levels;

import java.util.Arrays;
import org.evimeth.counts.store.CountStore;
import org.evimeth.counts.store.Rows;

/** One block of a store with the blocks on either side, so that each of its sites has its neighbours at hand. */
final class Neighbourhood {
    private final CountStore store;
    private final Rows rows = new Rows();
    private int contig = -1;
    private int[] starts = new int[0];
    private int block = -1;

    Neighbourhood(CountStore store) {
        this.store = store;
    }

    /** Loads the block in whose range the position lies, and returns the first row at or after the position. */
    int seek(int wantedContig, int position) {
        if (wantedContig != contig) {
            contig = wantedContig;
            starts = store.blockStarts(contig);
            block = -1;
        }
        int found = Arrays.binarySearch(starts, position);
        int wanted = found >= 0 ? found : Math.max(0, -found - 2);
        if (wanted != block) {
            block = wanted;
            store.read(contig, startOf(block - 1), startOf(block + 2), rows);
        }
        return rowAt(position);
    }

    /** The position at which the loaded block's range ends. */
    int blockEnd() {
        return startOf(block + 1);
    }

    /** The first loaded row at or after the position. */
    int rowAt(int position) {
        int found = Arrays.binarySearch(rows.position, 0, rows.size, position);
        return found >= 0 ? found : -found - 1;
    }

    Rows rows() {
        return rows;
    }

    private int startOf(int index) {
        return index >= starts.length ? Integer.MAX_VALUE : starts[Math.max(0, index)];
    }
}
