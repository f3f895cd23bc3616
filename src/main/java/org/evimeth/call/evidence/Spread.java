package org.evimeth.call.evidence;

/** The variance between samples of the level over a window, after the design, and its degrees of freedom. */
public record Spread(double variance, int df) {
    /** For a study or a window without replicates. */
    public static final Spread NONE = new Spread(Double.NaN, 0);

    /** The mean of this and another, weighted by their sites; an approximation for a region tested in parts. */
    public Spread with(int sites, Spread other, int otherSites) {
        if (df == 0 || other.df == 0) {
            return df == 0 ? other : this;
        }
        double mean = (variance * sites + other.variance * otherSites) / ((double) sites + otherSites);
        return new Spread(mean, Math.min(df, other.df));
    }
}
