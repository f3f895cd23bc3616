package org.evimeth.stats.fseb;

/** A binomial observation, such as methylated reads among all reads. */
public record Proportion(long successes, long trials) {
    /** Needs at least one trial. */
    public Proportion {
        if (trials < 1) {
            throw new IllegalArgumentException("trials must be at least 1, but is " + trials);
        }
        if (successes < 0 || successes > trials) {
            throw new IllegalArgumentException(
                    "successes must be from 0 to the " + trials + " trials, but is " + successes);
        }
    }

    /** Successes over trials. */
    public double value() {
        return (double) successes / trials;
    }

    long failures() {
        return trials - successes;
    }
}
