package org.evimeth.power;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evimeth.genome.ContigNames;
import org.evimeth.genome.Interval;
import org.evimeth.genome.IntervalList;

/** The places of a subsample of the genome, numbered through all its contigs. */
public final class PilotSites {
    /** No window of the caller spans a wider gap, so neither does a tile or a planted region. */
    static final int WIDEST_GAP = 1000;

    final int[] position;
    final byte[] strand;
    /** Each contig's first site, and then the number of sites. */
    final int[] starts;

    final List<String> names;
    /** The distance to the site before; the greatest int at the start of a contig. */
    final int[] gap;

    PilotSites(int[] position, byte[] strand, int[] starts, List<String> names) {
        this.position = position;
        this.strand = strand;
        this.starts = starts;
        this.names = names;
        gap = new int[position.length];
        Arrays.setAll(gap, site -> site == 0 ? 0 : position[site] - position[site - 1]);
        Arrays.stream(starts, 0, names.size()).forEach(site -> gap[site] = Integer.MAX_VALUE);
    }

    /** The number of sites. */
    public int size() {
        return position.length;
    }

    /** The name of a contig in a study that holds these sites several times. */
    String name(int copy, int contig) {
        return "c" + (copy * names.size() + contig);
    }

    /** The number, through all copies, of the first site at or after a position on the contig of such a name. */
    int indexOf(String name, int from) {
        int number = Integer.parseInt(name.substring(1));
        int contig = number % names.size();
        int found = Arrays.binarySearch(position, starts[contig], starts[contig + 1], from);
        return number / names.size() * size() + (found < 0 ? -found - 1 : found);
    }

    /** Those of some regions that hold one of these sites, in each copy. */
    public List<Interval> copiesOf(List<Interval> regions, int copies) {
        Map<String, Integer> contigs = new HashMap<>();
        names.forEach(name -> contigs.put(ContigNames.key(name), contigs.size()));
        List<Interval> copied = new IntervalList();
        for (int copy = 0; copy < copies; copy++) {
            for (Interval region : regions) {
                Integer contig = contigs.get(ContigNames.key(region.contig()));
                String name = contig == null ? "" : name(copy, contig);
                if (contig != null && indexOf(name, region.start()) < indexOf(name, region.end())) {
                    copied.add(new Interval(name, region.start(), region.end(), "", region.strand()));
                }
            }
        }
        return copied;
    }

    /** How far a process that forgets over this length carries on from the site before. */
    double[] links(double length) {
        return Arrays.stream(gap)
                .mapToDouble(bases -> Math.exp(-bases / length))
                .toArray();
    }
}
