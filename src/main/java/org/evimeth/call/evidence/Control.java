package org.evimeth.call.evidence;

/** How the false discovery rate of one list of calls was controlled. */
public enum Control {
    /** A bound, from e-values of a fitted model. */
    EBH("e-BH"),
    /** A bound that is a theorem for exchangeable samples. */
    EXACT("e-BH"),
    /** Benjamini and Hochberg's procedure on p-values. */
    BH("BH"),
    /** An estimate from decoy contrasts. */
    DECOYS("an estimate from decoys");

    private final String words;

    Control(String words) {
        this.words = words;
    }

    /** Completes "called by". */
    public String words() {
        return words;
    }

    /** Whether it is e-BH, and so {@code q_ebh} that decides regions. */
    public boolean isBound() {
        return this == EBH || this == EXACT;
    }
}
