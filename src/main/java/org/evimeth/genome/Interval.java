package org.evimeth.genome;

/**
 * A stretch of a contig.
 *
 * @param contig the contig's name, as the user spelt it
 * @param start 0-based
 * @param end exclusive
 * @param name a label, or the empty string
 * @param strand a {@link Strand} code, which only regions heed
 */
public record Interval(String contig, int start, int end, String name, byte strand) {
    /** On both strands. */
    public Interval(String contig, int start, int end, String name) {
        this(contig, start, end, name, Strand.NONE);
    }

    /** Refuses a negative start and an end before the start. */
    public Interval {
        if (start < 0 || end < start) {
            throw new IllegalArgumentException("the interval " + start + "-" + end + " runs backwards or below 0");
        }
    }
}
