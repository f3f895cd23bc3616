package org.evimeth.call.evidence.moderated;

import java.util.List;
import java.util.stream.IntStream;
import org.evimeth.call.evidence.Layout;

/**
 * How many decoy contrasts each block is scanned with. The estimate of the FDR is as steady as the decoys' sites are
 * many, so a panel takes every relabelling and a genome few; its blocks take turns with them all.
 *
 * @param forSites the first of those, for which single sites are ranked too
 */
record DecoyBudget(int forWindows, int forSites) {
    /** The sites that the decoys should scan together. */
    private static final long WINDOW_SITES = 1_200_000;

    private static final long RANKED_SITES = 600_000;
    private static final int MOST_FOR_SITES = 9;

    static DecoyBudget of(Layout layout, long sites) {
        int forWindows = (int) Math.min(layout.decoys().size(), Math.max(2, Math.round((double) WINDOW_SITES / sites)));
        long wanted = Math.max(1, Math.min(MOST_FOR_SITES, Math.round((double) RANKED_SITES / sites)));
        return new DecoyBudget(forWindows, (int) Math.min(forWindows, wanted));
    }

    /** The decoys of the block with this number. */
    List<List<double[]>> forBlock(Layout layout, int block) {
        List<List<double[]>> all = layout.decoys();
        return IntStream.range(block, block + forWindows)
                .mapToObj(turn -> all.get(turn % all.size()))
                .toList();
    }
}
