package org.evimeth.power;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.EvidenceModel;
import org.evimeth.genome.Contig;
import org.evimeth.study.PilotDesign;
import org.evimeth.study.ResolvedDesign;

/** A pilot's counts in a subsample of the genome. Its people are the units of its design. */
public final class Pilot {
    /** A site's level leans on that of its neighbours as if by this many reads. */
    private static final double LEANING = 2;

    private static final int NEIGHBOURS = 3;
    private static final double LEAST_LEVEL = 5e-4;

    final PilotSites sites;
    final int[][] methylated;
    final int[][] depth;
    final ResolvedDesign design;
    /** Each person's group. */
    final List<String> groups;
    /** The people whom the planned controls resemble, and those whom the others do. */
    final int[][] arms;

    private final PilotDesign asked;

    private Pilot(PilotSites sites, int[][] methylated, int[][] depth, PilotDesign asked, ResolvedDesign design) {
        this.sites = sites;
        this.methylated = methylated;
        this.depth = depth;
        this.asked = asked;
        this.design = design;
        String[] byUnit = new String[design.units()];
        for (int sample = 0; sample < design.samples().size(); sample++) {
            byUnit[design.unitOf(sample)] = design.sampleGroups().get(sample);
        }
        groups = List.of(byUnit);
        arms = new int[][] {members(List.of(asked.control())), members(asked.treated())};
    }

    /** Joins tracts of the design's samples. */
    public static Pilot of(List<SiteTable> tracts, List<Contig> contigs, PilotDesign asked) {
        ResolvedDesign design = new ResolvedDesign(asked.design());
        int size = tracts.stream().mapToInt(SiteTable::size).sum();
        int[] position = new int[size];
        byte[] strand = new byte[size];
        int[][] methylated = new int[design.units()][size];
        int[][] depth = new int[design.units()][size];
        IntStream.Builder starts = IntStream.builder();
        List<String> names = new ArrayList<>();
        int at = 0;
        int contig = -1;
        for (SiteTable tract : tracts.stream()
                .sorted(Comparator.comparingInt((SiteTable one) -> one.contig(0))
                        .thenComparingInt(one -> one.positionOnContig(0)))
                .toList()) {
            SiteTable summed = tract.byUnit(design);
            for (int unit = 0; unit < depth.length; unit++) {
                System.arraycopy(summed.methylated(unit), 0, methylated[unit], at, tract.size());
                System.arraycopy(summed.depth(unit), 0, depth[unit], at, tract.size());
            }
            for (int site = 0; site < tract.size(); site++, at++) {
                if (tract.contig(site) != contig) {
                    contig = tract.contig(site);
                    starts.add(at);
                    names.add(contigs.get(contig).name());
                }
                position[at] = tract.positionOnContig(site);
                strand[at] = tract.strand()[site];
            }
        }
        PilotSites sites =
                new PilotSites(position, strand, starts.add(size).build().toArray(), names);
        return new Pilot(sites, methylated, depth, asked, design);
    }

    /** The same with other methylated reads. */
    Pilot with(int[][] others) {
        return new Pilot(sites, others, depth, asked, design);
    }

    /** Its places. */
    public PilotSites sites() {
        return sites;
    }

    /** The number of its people. */
    public int people() {
        return depth.length;
    }

    /** The degrees of freedom that show how they vary. */
    public int freedom() {
        return design.residualDf();
    }

    /** The reads of the mean person at the mean site that has any of theirs. */
    public double meanDepth() {
        return Arrays.stream(depth)
                .flatMapToInt(Arrays::stream)
                .filter(reads -> reads > 0)
                .average()
                .orElse(0);
    }

    int[] members(List<String> names) {
        return IntStream.range(0, groups.size())
                .filter(person -> names.contains(groups.get(person)))
                .toArray();
    }

    /** The weight of a level from this many reads, which does not grow without end, as people vary. */
    static double weight(int reads) {
        return reads / (1 + EvidenceModel.USUAL_DISPERSION * reads);
    }

    /** Some people's mean level at each site, never 0 or 1. Where they have no read, the others stand in. */
    double[] levels(int[] people) {
        int[] all = IntStream.range(0, people()).toArray();
        double[] sums = new double[sites.size()];
        double[] weights = new double[sums.length];
        for (int site = 0; site < sums.length; site++) {
            add(people, site, sums, weights);
            if (weights[site] == 0) {
                add(all, site, sums, weights);
            }
        }
        double[] levels = new double[sums.length];
        for (int site = 0; site < sums.length; site++) {
            double sum = 0;
            double weight = 0;
            for (int near = Math.max(0, site - NEIGHBOURS);
                    near < Math.min(sums.length, site + NEIGHBOURS + 1);
                    near++) {
                boolean close = Math.abs(sites.position[near] - sites.position[site]) <= PilotSites.WIDEST_GAP;
                sum += close ? sums[near] : 0;
                weight += close ? weights[near] : 0;
            }
            double level = (sums[site] + LEANING * (sum + 0.25) / (weight + 0.5)) / (weights[site] + LEANING);
            levels[site] = Math.max(LEAST_LEVEL, Math.min(1 - LEAST_LEVEL, level));
        }
        return levels;
    }

    private void add(int[] people, int site, double[] sums, double[] weights) {
        for (int person : people) {
            int reads = depth[person][site];
            sums[site] += reads == 0 ? 0 : weight(reads) * methylated[person][site] / reads;
            weights[site] += weight(reads);
        }
    }
}
