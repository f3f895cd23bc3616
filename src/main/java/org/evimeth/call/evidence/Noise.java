package org.evimeth.call.evidence;

/**
 * How the noise of a sample runs along the genome.
 *
 * @param ownDispersion the variance beyond the binomial that no two sites share, as a multiple of p(1 − p)
 * @param length the distance over which the regional variation decays
 * @param lastingShare the part of it that does not decay
 */
public record Noise(double ownDispersion, double length, double lastingShare, SharedReads sharedReads) {
    /** About what people show, for samples without replicates. */
    public static final Noise USUAL = new Noise(EvidenceModel.USUAL_DISPERSION / 2, 1500, 0, SharedReads.NONE);
}
