package org.evimeth.output.tracks;

/**
 * The values of the covered bases in one stretch of a contig.
 *
 * @param contig the contig's number
 * @param start the first covered base
 * @param end one past the last covered base
 * @param bases how many bases have a value
 * @param min the least value
 * @param max the greatest value
 * @param sum the sum over bases
 * @param squares the sum of squares over bases
 */
record ZoomSummary(int contig, int start, int end, long bases, float min, float max, double sum, double squares) {
    /** A stretch with one value throughout. */
    static ZoomSummary flat(int contig, int start, int end, float value) {
        double sum = (double) value * (end - start);
        return new ZoomSummary(contig, start, end, end - start, value, value, sum, sum * value);
    }

    /** This stretch together with a later one. */
    ZoomSummary plus(ZoomSummary later) {
        return new ZoomSummary(
                contig,
                start,
                later.end,
                bases + later.bases,
                Math.min(min, later.min),
                Math.max(max, later.max),
                sum + later.sum,
                squares + later.squares);
    }
}
