package org.evimeth.call.evidence.moderated;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.evimeth.call.evidence.Parameters;

/**
 * A study's decoy contrasts, and how many of them each block is scanned with. The estimate of the FDR is as steady as
 * the decoys' sites are many, so a panel takes them all and a genome few; its blocks take turns.
 *
 * @param all by decoy, tested column and sample
 * @param forSites the first of a block's decoys, for which single sites are ranked too
 */
record Decoys(List<List<double[]>> all, int forWindows, int forSites) {
    /** As many as four against four has. More would steady the estimate little. */
    private static final int MOST = 18;

    /** The sites that the decoys should scan together. Half as many are ranked singly. */
    private static final long SCANNED_SITES = 1_200_000;

    /**
     * Chooses the decoys of a study of about this many sites.
     */
    static Decoys of(Layout layout, Dispersion dispersion, long sites) {
        List<List<double[]>> all = layout.relabellings(MOST, dispersion.bySample());
        int forWindows = (int) Math.min(all.size(), Math.max(2, Math.round((double) SCANNED_SITES / sites)));
        long wanted = Math.max(1, Math.round(SCANNED_SITES / 2.0 / sites));
        return new Decoys(all, forWindows, (int) Math.min(forWindows, wanted));
    }

    /** Reverses {@link #addTo}. */
    static Decoys of(Parameters parameters, int samples) {
        double[] values = parameters.numbers("decoy_columns");
        int width = (int) parameters.number("decoy_width");
        List<double[]> columns = IntStream.range(0, values.length / samples)
                .mapToObj(c -> Arrays.copyOfRange(values, c * samples, (c + 1) * samples))
                .toList();
        return new Decoys(
                IntStream.range(0, columns.size() / width)
                        .mapToObj(decoy -> columns.subList(decoy * width, (decoy + 1) * width))
                        .toList(),
                (int) parameters.number("window_decoys"),
                (int) parameters.number("site_decoys"));
    }

    Parameters addTo(Parameters parameters) {
        return parameters
                .with(
                        "decoy_columns",
                        all.stream()
                                .flatMap(List::stream)
                                .flatMapToDouble(Arrays::stream)
                                .toArray())
                .with("decoy_width", all.isEmpty() ? 1 : all.get(0).size())
                .with("window_decoys", forWindows)
                .with("site_decoys", forSites);
    }

    /** The decoys of the block with this number. */
    List<List<double[]>> forBlock(int block) {
        return IntStream.range(block, block + forWindows)
                .mapToObj(turn -> all.get(turn % all.size()))
                .toList();
    }
}
