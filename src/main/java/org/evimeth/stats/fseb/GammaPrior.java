package org.evimeth.stats.fseb;

/** A gamma distribution with mean shape/rate. It is worth {@code shape} events in an exposure of {@code rate}. */
public record GammaPrior(double shape, double rate) {
    /** Both must be positive and finite. */
    public GammaPrior {
        if (!(shape > 0 && rate > 0 && Double.isFinite(shape + rate))) {
            throw new IllegalArgumentException("Gamma(" + shape + ", " + rate + ") is not a distribution");
        }
    }
}
