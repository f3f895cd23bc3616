package org.evimeth.api;

import java.util.Locale;
import org.evimeth.power.Rates;

/**
 * What the caller found in the studies of one size, depth and difference: a row of the tables of {@link Power}. Each
 * figure is a mean over the studies, and each error its Monte Carlo standard error.
 */
public final class PowerEstimate {
    private final Rates rates;

    PowerEstimate(Rates rates) {
        this.rates = rates;
    }

    /** The samples of each group. */
    public int replicates() {
        return rates.replicates();
    }

    /** The mean reads at a site. */
    public double depth() {
        return rates.depth();
    }

    /** The planted difference. In an audit it is 0 where nothing was planted, and the recalls are then NaN. */
    public double delta() {
        return rates.delta();
    }

    /** The share of the planted regions that a called region overlaps. */
    public double regionRecall() {
        return rates.regionRecall().value();
    }

    /** The error of {@link #regionRecall}. */
    public double regionRecallError() {
        return rates.regionRecall().error();
    }

    /** The share of the changed sites that are called. */
    public double siteRecall() {
        return rates.siteRecall().value();
    }

    /** The error of {@link #siteRecall}. */
    public double siteRecallError() {
        return rates.siteRecall().error();
    }

    /** The share of the called regions that hold no changed site. */
    public double falseShare() {
        return rates.falseShare().value();
    }

    /** The error of {@link #falseShare}. */
    public double falseShareError() {
        return rates.falseShare().error();
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%d a group, depth %.1f, delta %s: recall %.2f, false share %.3f",
                replicates(),
                depth(),
                delta(),
                regionRecall(),
                falseShare());
    }
}
