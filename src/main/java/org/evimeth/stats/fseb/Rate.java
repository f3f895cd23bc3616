package org.evimeth.stats.fseb;

/** A Poisson observation: events counted over an exposure, such as a length of time. */
public record Rate(long count, double exposure) {
    /** Needs a positive exposure, within 1e-100 to 1e100 so that squared rates stay finite. */
    public Rate {
        if (count < 0) {
            throw new IllegalArgumentException("count must not be negative, but is " + count);
        }
        if (!(exposure >= 1e-100 && exposure <= 1e100)) {
            throw new IllegalArgumentException("exposure must be positive (1e-100 to 1e100), but is " + exposure);
        }
    }
}
