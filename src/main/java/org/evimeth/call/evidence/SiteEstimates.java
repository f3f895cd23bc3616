package org.evimeth.call.evidence;

/**
 * Each site's estimated effect, which shows the search for regions where a difference begins and ends. Arrays count
 * from the start of the table.
 *
 * @param deviates by contrast and site: the estimate over its usual standard error
 * @param precision one over that standard error, in units of √(p(1 − p)); 0 where all reads agree
 */
public record SiteEstimates(double[][] deviates, double[] precision) {}
