package org.evimeth.call.regions;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.Effect;
import org.evimeth.call.evidence.TableEvidence;
import org.evimeth.study.ResolvedDesign;

/**
 * The effect along the genome, in short bins that follow each other. They are the surroundings of methods (26).
 *
 * @param place where each begins, as {@link #place(int, int)} gives it; ascending
 * @param level the mean of the groups' levels
 * @param lower the lower of those
 * @param effect as {@code adjusted_delta}
 * @param error its standard error
 * @param coverage the weight of its sites
 */
public record Bins(long[] place, float[] level, float[] lower, float[] effect, float[] error, float[] coverage) {
    /** For a contrast without a sign. */
    public static final Bins NONE = sized(0);

    /** Counted in bases, a CpG island is a bin or two however many sites it has. */
    private static final int LEAST_BASES = 2000;

    private static final int LEAST_SITES = 10;

    private static Bins sized(int size) {
        return new Bins(
                new long[size], new float[size], new float[size], new float[size], new float[size], new float[size]);
    }

    static long place(int contig, int position) {
        return (long) contig << Integer.SIZE | position;
    }

    /** Cuts up the sites {@code from} to {@code to}, and keeps the bins that have an effect. */
    public static Bins scan(ResolvedDesign design, TableEvidence tested, int from, int to) {
        if (design.testedDf() > 1) {
            return NONE;
        }
        SiteTable table = tested.table();
        IntStream.Builder edges = IntStream.builder().add(from);
        for (int first = from, site = from; site < to; site++) {
            if (table.contig(site) != table.contig(first)
                    || (site - first >= LEAST_SITES
                            && table.position()[site] - table.position()[first] >= LEAST_BASES)) {
                first = site;
                edges.add(site);
            }
        }
        int[] edge = edges.add(to).build().toArray();
        Effect[] effects =
                tested.effects(Arrays.copyOf(edge, edge.length - 1), Arrays.copyOfRange(edge, 1, edge.length));
        int[] kept = IntStream.range(0, effects.length)
                .filter(bin -> !Double.isNaN(effects[bin].estimate()))
                .toArray();
        Bins bins = sized(kept.length);
        for (int i = 0; i < kept.length; i++) {
            int first = edge[kept[i]];
            int after = edge[kept[i] + 1];
            bins.place[i] = place(table.contig(first), table.positionOnContig(first));
            long[] reads = tested.pooled().reads(first, after);
            bins.level[i] = (float) level(reads);
            bins.lower[i] = (float) Math.min((double) reads[0] / reads[1], (double) reads[2] / reads[3]);
            bins.effect[i] = (float) effects[kept[i]].estimate();
            bins.error[i] = (float) effects[kept[i]].error();
            bins.coverage[i] = (float) tested.pooled().coverage().over(first, after);
        }
        return bins;
    }

    /** The mean level of the two tested groups, from {@link Pooled#reads}. */
    static double level(long[] reads) {
        return ((double) reads[0] / reads[1] + (double) reads[2] / reads[3]) / 2;
    }

    /** Those of consecutive blocks as one. */
    static Bins joined(List<Bins> parts) {
        Bins all = sized(parts.stream().mapToInt(Bins::size).sum());
        int at = 0;
        for (Bins part : parts) {
            System.arraycopy(part.place, 0, all.place, at, part.size());
            System.arraycopy(part.level, 0, all.level, at, part.size());
            System.arraycopy(part.lower, 0, all.lower, at, part.size());
            System.arraycopy(part.effect, 0, all.effect, at, part.size());
            System.arraycopy(part.error, 0, all.error, at, part.size());
            System.arraycopy(part.coverage, 0, all.coverage, at, part.size());
            at += part.size();
        }
        return all;
    }

    int size() {
        return place.length;
    }

    int contig(int bin) {
        return (int) (place[bin] >> Integer.SIZE);
    }

    boolean isOn(int bin, int contig) {
        return bin >= 0 && bin < size() && contig(bin) == contig;
    }

    /** The last bin that begins at or before a position; -1 if none does. */
    int holding(int contig, int position) {
        int found = Arrays.binarySearch(place, place(contig, position));
        return found < 0 ? -found - 2 : found;
    }

    /**
     * How much a bin shows of a loss of methylation: nothing if it has none to lose. A distant one counts by what both
     * groups have, or a panel's few gains would be all that is seen of its background.
     */
    double weight(int bin, boolean near) {
        return coverage[bin] * Math.min(1, 2 * (near ? level : lower)[bin]);
    }
}
