package org.evimeth.call.evidence.moderated;

/**
 * A sample's variance beyond the binomial, as a multiple of p(1 − p).
 *
 * @param byLevel its size at each of {@link LevelGrid#KNOTS}
 * @param bySample each sample's factor; they average 1
 * @param regionalShare the part that neighbouring sites share
 * @param length the distance over which that part decays
 * @param lastingShare the part of that part that does not decay
 */
record Dispersion(double[] byLevel, double[] bySample, double regionalShare, double length, double lastingShare) {}
