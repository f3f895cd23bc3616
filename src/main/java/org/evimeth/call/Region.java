package org.evimeth.call;

import java.util.List;
import org.evimeth.call.data.Segment;

/**
 * A decided region. Found regions are disjoint; given regions may overlap. A value that does not apply is NaN.
 *
 * @param contig the index into the study's contigs
 * @param start 0-based
 * @param end exclusive
 * @param name a given region's name, or the empty string
 * @param strand that of a given region, where the sites have strands
 * @param sites the tested sites inside; 0 is possible for a given region, whose numbers are then all NaN
 * @param controlLevel the control group's methylated fraction
 * @param treatmentLevel the treatment group's methylated fraction
 * @param delta treatment minus control
 * @param change the difference that labels, colours and plots show
 * @param logE the log of the region's evidence
 * @param logQ the log of the q-value that decides the call
 * @param logQEbh the log of the e-BH q-value
 * @param logQBh the log of the BH q-value
 * @param called whether the region is a DMR
 * @param variance the shrunken between-sample variance of the level
 * @param effect the selection-corrected effect size of an omnibus call
 * @param controlDepth the reads of the mean control sample at the mean site
 * @param treatmentDepth the same in the treatment group
 * @param groupLevels the level of each set that the tables list
 * @param score what its q-value follows: its rank against the decoys, or else its log evidence
 */
public record Region(
        int contig,
        int start,
        int end,
        String name,
        byte strand,
        int sites,
        double controlLevel,
        double treatmentLevel,
        double delta,
        double change,
        double logE,
        double logQ,
        double logQEbh,
        double logQBh,
        boolean called,
        double variance,
        double effect,
        Adjusted adjusted,
        double controlDepth,
        double treatmentDepth,
        List<Double> groupLevels,
        double score,
        Local local) {
    /** The effect that was tested, and its confidence limits. */
    public record Adjusted(double delta, double low, double high) {}

    /**
     * A region against its surroundings.
     *
     * @param delta its effect beyond theirs
     * @param focal whether that is called
     * @param score as the region's own
     * @param domainStart that of the called domain that holds its middle
     * @param domainEnd 0 if there is none
     */
    public record Local(double delta, double logQ, boolean focal, double score, int domainStart, int domainEnd) {}

    /** Calls come before the rest, and focal calls before the others. */
    public int tier() {
        return local.focal ? 0 : called ? 1 : 2;
    }

    /** What ranks it within its {@link #tier}; greater is stronger. */
    public double strength() {
        return local.focal ? local.score : score;
    }

    /** Where its reads are. */
    public Segment range() {
        return new Segment(contig, start, end, strand);
    }
}
