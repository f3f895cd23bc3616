package org.evimeth.output.tracks;

import org.evimeth.call.SiteBlock;
import org.evimeth.call.SiteValue;

/** The value that a bigWig shows at each site. Low bits, which no browser shows, are cleared so that it compresses. */
enum Signal {
    DELTA,
    /** sign(adjusted_delta) * max(0, log e). */
    EVIDENCE,
    CONTROL_LEVEL,
    TREATMENT_LEVEL;

    /** Leaves a relative error of at most 2^-12, or 0.025%. */
    private static final int FRACTION_BITS_CLEARED = 12;

    /** Leaves a relative error of at most 2^-16. */
    private static final int EVIDENCE_BITS_CLEARED = 8;

    /** The value at one site; NaN where there is none. */
    float at(SiteBlock block, int site) {
        return switch (this) {
            case DELTA -> rounded(block.get(SiteValue.DELTA)[site], FRACTION_BITS_CLEARED);
            case EVIDENCE ->
                rounded(
                        Math.signum(block.get(SiteValue.CHANGE)[site])
                                * Math.max(0, block.chosen().logStatistic()[site]),
                        EVIDENCE_BITS_CLEARED);
            case CONTROL_LEVEL -> level(block.control(), site);
            case TREATMENT_LEVEL -> level(block.treatment(), site);
        };
    }

    private static float level(SiteBlock.Reads reads, int site) {
        return rounded((double) reads.methylated()[site] / reads.depth()[site], FRACTION_BITS_CLEARED);
    }

    private static float rounded(double value, int bitsCleared) {
        // Adding zero turns -0 into 0.
        int bits = Float.floatToRawIntBits((float) value + 0f);
        return Float.intBitsToFloat((bits + (1 << (bitsCleared - 1))) & -(1 << bitsCleared));
    }
}
