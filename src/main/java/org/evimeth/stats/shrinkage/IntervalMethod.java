package org.evimeth.stats.shrinkage;

import java.util.Locale;

/** The ways to put an interval on one unit's parameter. */
public enum IntervalMethod {
    /** Covers at every sample size, for every value of the parameter, at the price of width. */
    FSEB,
    /** The posterior interval under the fitted prior. */
    NAIVE,
    /** The naive interval, corrected for coverage given the unit's observation. */
    BOOTSTRAP,
    /** The naive interval, corrected for coverage on average over the unit's observation. */
    BOOTSTRAP_UNCONDITIONAL;

    /** The name as the command line spells it, such as {@code bootstrap-unconditional}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
