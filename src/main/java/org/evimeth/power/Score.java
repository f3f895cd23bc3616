package org.evimeth.power;

/**
 * What the caller made of one study. Without planted regions the recalls are NaN, and without calls none is false.
 *
 * @param planted the number of planted regions
 */
public record Score(int planted, double regionRecall, double siteRecall, double falseShare, double siteFalseShare) {}
