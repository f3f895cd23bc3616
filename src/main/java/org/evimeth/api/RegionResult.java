package org.evimeth.api;

import htsjdk.samtools.util.Locatable;
import java.util.Locale;
import org.evimeth.call.Region;

/**
 * One tested region: a row of {@code PREFIX.regions.tsv.gz}, unrounded. Logs are natural. A value that does not apply
 * is NaN, as are all those of a given region without a tested site.
 */
public final class RegionResult implements Locatable {
    private final String contig;
    private final Region region;

    RegionResult(String contig, Region region) {
        this.contig = contig;
        this.region = region;
    }

    @Override
    public String getContig() {
        return contig;
    }

    /** The first base, counted from 1. */
    @Override
    public int getStart() {
        return region.start() + 1;
    }

    /** The last base, counted from 1. */
    @Override
    public int getEnd() {
        return region.end();
    }

    /** A given region's name, or the empty string. */
    public String name() {
        return region.name();
    }

    /** The number of tested sites inside. */
    public int sites() {
        return region.sites();
    }

    /** The control group's methylated fraction. */
    public double controlLevel() {
        return region.controlLevel();
    }

    /** The treatment group's methylated fraction. */
    public double treatmentLevel() {
        return region.treatmentLevel();
    }

    /** Treatment minus control, as a fraction. */
    public double delta() {
        return region.delta();
    }

    /** The effect that was tested, as a fraction; NaN if the contrast has no sign. */
    public double adjustedDelta() {
        return region.adjusted().delta();
    }

    /** Its lower confidence limit, which allows for selection. */
    public double adjustedLow() {
        return region.adjusted().low();
    }

    /** Its upper confidence limit. */
    public double adjustedHigh() {
        return region.adjusted().high();
    }

    /** The log of the evidence for a difference. */
    public double logE() {
        return region.logE();
    }

    /** The q-value that decides the call; 0 if it is too small for a double. */
    public double q() {
        return Math.exp(region.logQ());
    }

    /** The log of {@link #q}. */
    public double logQ() {
        return region.logQ();
    }

    /** The log of the q-value by e-BH. */
    public double logQEbh() {
        return region.logQEbh();
    }

    /** The log of the q-value by decoy contrasts, or without them by BH. */
    public double logQBh() {
        return region.logQBh();
    }

    /** Whether the region is a DMR: it passes both the FDR and the least difference. */
    public boolean called() {
        return region.called();
    }

    /** The shrunken variance of the level between samples; NaN without replicates. */
    public double variance() {
        return region.variance();
    }

    /** The effect size of an omnibus call, corrected for selection. */
    public double effect() {
        return region.effect();
    }

    /** The effect beyond that of the surroundings; NaN for a domain, and if the contrast has no sign. */
    public double localDelta() {
        return region.local().delta();
    }

    /** The log of the q-value of that local effect. */
    public double logQLocal() {
        return region.local().logQ();
    }

    /** Whether the region is a DMR that also differs more than its surroundings. */
    public boolean focal() {
        return region.local().focal();
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT, "%s sites=%d delta=%.3f q=%.3g", Locatables.label(this), sites(), delta(), q());
    }
}
