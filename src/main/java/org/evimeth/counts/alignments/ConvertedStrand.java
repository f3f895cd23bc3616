package org.evimeth.counts.alignments;

import org.evimeth.counts.alignments.Read.Tag;
import org.evimeth.counts.store.LaneLog;
import org.evimeth.genome.Motif;
import org.evimeth.genome.Reference;
import org.evimeth.genome.ReferenceWindow;

/** Finds the strand of the genome whose cytosines a read without call tags shows. */
final class ConvertedStrand {
    /** A read that is the right way round differs from the reference at far fewer than this share of its bases. */
    private static final double MOST_MISMATCHES = 0.1;

    /** Errors and variants seldom give a read so many more conversions of one strand than of the other. */
    private static final int PLAIN_MARGIN = 3;

    /** Of a file's first records all are tested, and then one in this many. It is odd, so as to take both mates. */
    private static final int TESTED_EVERY = 101;

    private static final int ALL_TESTED = 2000;

    private final ReferenceWindow window;
    private final Directionality directionality;
    private final CallTally tally;
    private int compared;
    private int topConversions;
    private int bottomConversions;
    private int mismatches;

    ConvertedStrand(Reference reference, Directionality directionality, CallTally tally) {
        this.directionality = directionality;
        this.tally = tally;
        window = new ReferenceWindow(reference);
    }

    /** The aligner's word where it gives one; otherwise what the library and the read's conversions show. */
    boolean isBottom(Read read, Segments segments, int contig) {
        if (read.isConversion(Tag.XG) || read.isConversion(Tag.ZB)) {
            return read.initialOf(read.isConversion(Tag.XG) ? Tag.XG : Tag.ZB) == 'G';
        }
        byte converted = read.characterOf(Tag.XB);
        if (converted == 'C' || converted == 'G') {
            return converted == 'G';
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
        // With u, U or M, BISCUIT or gemBS could not tell.
        return byConversions(read, segments, contig, direction == 'u' || converted == 'U' || converted == 'M');
    }

    /** A read without conversions gives a CpG the same call on either strand, so it can take the presumed one. */
    private boolean byConversions(Read read, Segments segments, int contig, boolean undecided) {
        boolean presumed = presumedBottom(read);
        boolean ownWord = undecided || directionality == Directionality.MIXED;
        boolean tested = !undecided && (read.number <= ALL_TESTED || read.number % TESTED_EVERY == 0);
        if (ownWord || tested) {
            compare(read, segments, contig);
        }
        if (tested) {
            int margin = presumed ? bottomConversions - topConversions : topConversions - bottomConversions;
            boolean plain = Math.abs(margin) >= Math.max(PLAIN_MARGIN, Math.min(topConversions, bottomConversions));
            tally.strandsTested++;
            tally.strandsAgreeing += plain && margin > 0 ? 1 : 0;
            tally.strandsContrary += plain && margin < 0 ? 1 : 0;
        }
        return (ownWord && topConversions != bottomConversions)
                ? bottomConversions > topConversions
                : presumed != (directionality == Directionality.OPPOSITE);
    }

    /** HISAT-3N's YZ is only presumed, since its signs change places under {@code --base-change G,A}. */
    private static boolean presumedBottom(Read read) {
        byte sign = read.characterOf(Tag.YZ);
        return (sign == '+' || sign == '-')
                ? sign == '-'
                : read.is(Read.REVERSE) != (read.is(Read.PAIRED) && read.is(Read.SECOND));
    }

    /** Says what was taken from the first reads, and warns if the rest belie it. */
    void finish(LaneLog log) {
        if (directionality != Directionality.DIRECTIONAL) {
            log.note("by their conversions, its reads are " + directionality);
        }
        long belying = directionality == Directionality.OPPOSITE ? tally.strandsAgreeing : tally.strandsContrary;
        if (directionality != Directionality.MIXED && tally.directionality() != directionality && belying > 0) {
            log.warn("its first reads were taken to be " + directionality + ", but later ones show the other strand's"
                    + " conversions and read as methylated; if it joins libraries of two kinds, give each as a lane");
        }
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
