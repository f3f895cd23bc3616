package org.evimeth.power;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.evimeth.genome.Interval;
import org.evimeth.stats.Vectors;

/** Chooses where a study's groups differ: in runs of sites at which at least half of some people have reads. */
final class Planter {
    /** The unchanged sites between two regions. */
    private static final int MARGIN = 20;

    private static final int TRIES = 100;

    private final PilotSites sites;
    private final PowerPlan plan;
    private final int[] covered;
    /** The places among {@link #covered} at which a region may start. */
    private final int[] starts;

    private final double[] readSums;
    private final double[] methylatedSums;

    /** Where regions are given to the caller, only their sites change. */
    Planter(Pilot pilot, int[] people, double[] levels, List<Interval> given, PowerPlan plan) {
        sites = pilot.sites;
        this.plan = plan;
        BitSet inside = new BitSet();
        inside.set(0, given.isEmpty() ? sites.size() : 0);
        for (Interval region : sites.copiesOf(given, 1)) {
            inside.set(sites.indexOf(region.contig(), region.start()), sites.indexOf(region.contig(), region.end()));
        }
        double[] weights = new double[levels.length];
        int[] present = new int[levels.length];
        for (int person : people) {
            for (int site = 0; site < levels.length; site++) {
                weights[site] += Pilot.weight(pilot.depth[person][site]);
                present[site] += pilot.depth[person][site] > 0 ? 1 : 0;
            }
        }
        readSums = Vectors.runningSums(weights, levels.length);
        methylatedSums = Vectors.runningProducts(weights, levels, levels.length);
        covered = inside.stream()
                .filter(site -> 2 * present[site] >= people.length)
                .toArray();
        IntStream.Builder unbroken = IntStream.builder();
        for (int last = 0, run = 0; last < covered.length; last++) {
            run = last > 0 && areJoined(covered[last - 1], covered[last], inside) ? run + 1 : 1;
            if (run >= plan.regionSites()) {
                unbroken.add(last + 1 - plan.regionSites());
            }
        }
        starts = unbroken.build().toArray();
    }

    private boolean areJoined(int first, int second, BitSet inside) {
        long bases = 0;
        for (int site = first + 1; site <= second; site++) {
            bases += inside.get(site) ? sites.gap[site] : Integer.MAX_VALUE;
        }
        return bases <= PilotSites.WIDEST_GAP;
    }

    /** Whether any run of sites is long enough. */
    boolean hasRoom() {
        return starts.length > 0;
    }

    /** The number of regions that the plan asks for. */
    int wanted(int copies) {
        return (int) Math.max(1, Math.round(plan.changedShare() * covered.length * copies / plan.regionSites()));
    }

    /**
     * Regions that rise or fall by delta, whichever has room; fewer than are wanted if they do not fit, and none for 0.
     */
    Planted plant(double delta, int copies, Seeds seeds) {
        SplittableRandom random = seeds.random();
        NavigableMap<Integer, Planted.Change> changes = new TreeMap<>();
        int wanted = delta == 0 || !hasRoom() ? 0 : wanted(copies);
        for (long tries = (long) TRIES * wanted; tries > 0 && changes.size() < wanted; tries--) {
            int offset = random.nextInt(copies) * sites.size();
            int start = starts[random.nextInt(starts.length)];
            int from = covered[start];
            int to = covered[start + plan.regionSites() - 1] + 1;
            double level = (methylatedSums[to] - methylatedSums[from]) / (readSums[to] - readSums[from]);
            boolean up = random.nextBoolean() ? level <= 1 - delta : level < delta;
            double flipped = up ? delta / (1 - level) : delta / level;
            Map.Entry<Integer, Planted.Change> near = changes.lowerEntry(offset + to + MARGIN);
            if (flipped <= 1 && (near == null || near.getValue().to() + MARGIN <= offset + from)) {
                changes.put(offset + from, new Planted.Change(offset + from, offset + to, up, flipped));
            }
        }
        return new Planted(sites, List.copyOf(changes.values()));
    }

    /** The share of the well-covered sites that the wanted regions hold. */
    double share(int copies) {
        return (double) wanted(copies) * plan.regionSites() / covered.length / copies;
    }
}
