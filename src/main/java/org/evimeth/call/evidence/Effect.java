package org.evimeth.call.evidence;

/**
 * A window's estimated effect, on the scale of methylation fractions. Its numbers are NaN where it has none.
 *
 * @param error its standard error
 * @param df the degrees of freedom of that error; 0 if it is known
 */
public record Effect(double estimate, double error, int df) {
    /** For a window whose effect cannot be estimated. */
    public static final Effect NONE = new Effect(Double.NaN, Double.NaN, 0);

    /** The mean of this and another, weighted by their sites. The error is right however the two depend. */
    public Effect with(int sites, Effect other, int otherSites) {
        if (Double.isNaN(estimate) || Double.isNaN(other.estimate)) {
            return Double.isNaN(estimate) ? other : this;
        }
        double share = otherSites / ((double) sites + otherSites);
        return new Effect(
                estimate + share * (other.estimate - estimate),
                error + share * (other.error - error),
                df == 0 || other.df == 0 ? Math.max(df, other.df) : Math.min(df, other.df));
    }
}
