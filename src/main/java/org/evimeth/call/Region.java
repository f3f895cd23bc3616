package org.evimeth.call;

import java.util.List;

/**
 * A decided region. Found regions are disjoint; given regions may overlap. A value that does not apply is NaN.
 *
 * @param contig the index into the study's contigs
 * @param start 0-based
 * @param end exclusive
 * @param name a given region's name, or the empty string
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
 */
public record Region(
        int contig,
        int start,
        int end,
        String name,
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
        List<Double> groupLevels) {
    /** The effect that was tested, and its confidence limits. */
    public record Adjusted(double delta, double low, double high) {}
}
