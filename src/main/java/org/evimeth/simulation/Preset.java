package org.evimeth.simulation;

import java.util.Arrays;
import org.evimeth.io.UsageException;

/** Guesses at human studies of two kinds, which stand in for a pilot. */
public enum Preset {
    WGBS(28_000_000, 0.1, 15, 0, 100),
    RRBS(2_500_000, 0.6, 20, 0.15, 50);

    /** Of a person's variation, in logits. */
    private static final double SD = 0.35;

    private final long sites;
    private final double islandShare;
    private final double depth;
    private final double missing;
    private final int readLength;

    Preset(long sites, double islandShare, double depth, double missing, int readLength) {
        this.sites = sites;
        this.islandShare = islandShare;
        this.depth = depth;
        this.missing = missing;
        this.readLength = readLength;
    }

    /** The one with this name, in any letter case. */
    public static Preset named(String name) {
        return Arrays.stream(values())
                .filter(preset -> preset.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new UsageException("unknown --preset '" + name + "'; choose wgbs or rrbs"));
    }

    /** The CpGs of a whole study. */
    public long sites() {
        return sites;
    }

    /** A part of such a study, in which nothing differs. */
    public Simulation pilot() {
        return Simulation.builder()
                .nullStudy()
                .replicates(4, 4)
                .contigs(2)
                .sites(25_000)
                .islandShare(islandShare)
                .depth(depth)
                .missing(missing)
                .readLength(readLength)
                .regionalSd(SD)
                .siteSd(SD)
                .build();
    }
}
