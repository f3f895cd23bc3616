package org.evimeth.call;

import org.evimeth.call.data.Segment;

/**
 * A region in which one person may differ from the cohort.
 *
 * @param range where it lies
 * @param name a given region's name, or the empty string
 * @param person the index among the cohort's samples
 * @param level that person's methylated fraction
 * @param cohortLevel the mean level of the others, without those who share the difference
 * @param cohortSpread the standard deviation of their levels
 * @param delta the person's departure from what those, the covariates and the hidden axes predict
 * @param shared how many others lie over half-way from the cohort's median to the person
 * @param logQ NaN until it is decided
 */
public record Outlier(
        Segment range,
        String name,
        int person,
        int sites,
        double level,
        double cohortLevel,
        double cohortSpread,
        double delta,
        int shared,
        double logE,
        double logQ) {
    /** The same, with its evidence on the scale of the whole search, and its q-value. */
    public Outlier decided(double scaledLogE, double decidedLogQ) {
        return new Outlier(
                range, name, person, sites, level, cohortLevel, cohortSpread, delta, shared, scaledLogE, decidedLogQ);
    }
}
