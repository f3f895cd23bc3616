package org.evimeth.output.annotation;

/**
 * A gene on a known contig.
 *
 * @param id its identifier in the annotation file
 * @param name its symbol, or else the identifier
 * @param start 0-based
 * @param end exclusive
 * @param reverse whether it is on the minus strand; a gene without a strand counts as plus
 */
record Gene(String id, String name, int start, int end, boolean reverse) {
    /** The 0-based position of the base at the 5' end. */
    int tss() {
        return reverse ? end - 1 : start;
    }

    /** Bases from the TSS to an interval's nearest base: negative upstream, and 0 if the interval holds the TSS. */
    int distanceTo(int from, int to) {
        int offset = Math.max(from, Math.min(to - 1, tss())) - tss();
        return reverse ? -offset : offset;
    }

    /** This gene, widened to take in another's bases. */
    Gene spanning(Gene other) {
        return new Gene(id, name, Math.min(start, other.start), Math.max(end, other.end), reverse);
    }
}
