package org.evimeth.call.data;

import java.util.Arrays;

/**
 * Which of a table's sites lie on which contig. Most tables have one; that of a {@link Bundle} may have thousands.
 *
 * @param contig by span, the index into the study's contigs
 * @param bounds the first site of each span, and then the number of sites
 */
public record ContigSpans(int[] contig, int[] bounds) {
    /** The number of spans. */
    public int count() {
        return contig.length;
    }

    /** The span that holds a site. */
    public int of(int site) {
        if (contig.length == 1) {
            return 0;
        }
        int found = Arrays.binarySearch(bounds, site);
        return found < 0 ? -found - 2 : found;
    }

    /** A span's first site. */
    public int start(int span) {
        return bounds[span];
    }

    /** The site after a span's last. */
    public int end(int span) {
        return bounds[span + 1];
    }

    /** Those of the sites {@code from} to {@code to}, counted from the first of them. */
    public ContigSpans slice(int from, int to) {
        int first = of(from);
        int after = of(to - 1) + 1;
        int[] own = new int[after - first + 1];
        Arrays.setAll(own, span -> Math.max(from, Math.min(to, bounds[first + span])) - from);
        return new ContigSpans(Arrays.copyOfRange(contig, first, after), own);
    }
}
