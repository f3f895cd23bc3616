package org.evimeth.call.evidence;

/** The parts of each site's {@link Effect}, as columns. */
public record SiteEffects(double[] estimate, double[] error, int[] df) {
    /** Room for this many sites. */
    public static SiteEffects sized(int sites) {
        return new SiteEffects(new double[sites], new double[sites], new int[sites]);
    }

    void set(int site, Effect effect) {
        estimate[site] = effect.estimate();
        error[site] = effect.error();
        df[site] = effect.df();
    }
}
