package org.evimeth.counts.alignments;

import org.evimeth.counts.alignments.Read.Tag;
import org.evimeth.genome.Motif;
import org.evimeth.genome.Reference;
import org.evimeth.genome.ReferenceWindow;

/** Finds the strand of the genome whose cytosines a read without call tags shows. */
final class ConvertedStrand {
    /** A read that is the right way round differs from the reference at far fewer than this share of its bases. */
    private static final double MOST_MISMATCHES = 0.1;

    private final ReferenceWindow window;
    private int compared;
    private int topConversions;
    private int bottomConversions;
    private int mismatches;

    ConvertedStrand(Reference reference) {
        window = new ReferenceWindow(reference);
    }

    /** The aligner's word where it gives one; otherwise the library is taken to be directional. */
    boolean isBottom(Read read, Segments segments, int contig) {
        if (read.hasGenomeConversion()) {
            return read.initialOf(Tag.XG) == 'G';
        }
        byte direction = read.initialOf(Tag.YD);
        if (direction == 'f' || direction == 'r') {
            return direction == 'r';
        }
        byte sign = read.hasOrientation() ? read.initialOf(Tag.XO) : read.initialOf(Tag.ZS);
        if (sign == '+' || sign == '-') {
            return sign == '-';
        }
        byte richIn = read.initialOf(Tag.CV);
        if (richIn == 'T' || richIn == 'A') {
            boolean bottom = (richIn == 'A') != read.is(Read.REVERSE);
            orient(read, segments, contig, bottom);
            return bottom;
        }
        // BISCUIT could not tell, so the conversions that the read shows decide, if there are any.
        if (direction == 'u') {
            compare(read, segments, contig);
            if (topConversions != bottomConversions) {
                return bottomConversions > topConversions;
            }
        }
        return read.is(Read.REVERSE) != (read.is(Read.PAIRED) && read.is(Read.SECOND));
    }

    /** Up to version 3.3, abismal stores a reverse read as it was sequenced, against the SAM specification. */
    private void orient(Read read, Segments segments, int contig, boolean bottom) {
        if (!read.is(Read.REVERSE)) {
            return;
        }
        int asStored = differences(read, segments, contig, bottom);
        if (asStored > MOST_MISMATCHES * compared) {
            read.reverseComplement();
            if (differences(read, segments, contig, bottom) >= asStored) {
                read.reverseComplement();
            }
        }
    }

    private int differences(Read read, Segments segments, int contig, boolean bottom) {
        compare(read, segments, contig);
        return mismatches + (bottom ? topConversions : bottomConversions);
    }

    private void compare(Read read, Segments segments, int contig) {
        compared = 0;
        topConversions = 0;
        bottomConversions = 0;
        mismatches = 0;
        for (int i = 0; i < segments.size; i++) {
            window.cover(contig, segments.position[i], segments.position[i] + segments.length[i]);
            compared += segments.length[i];
            for (int step = 0; step < segments.length[i]; step++) {
                byte expected = window.base(segments.position[i] + step);
                char found = Motif.LETTERS.charAt(read.base(segments.offset[i] + step));
                if (expected == 'C' && found == 'T') {
                    topConversions++;
                } else if (expected == 'G' && found == 'A') {
                    bottomConversions++;
                } else if (expected != found && found != '=') {
                    mismatches++;
                }
            }
        }
    }
}
