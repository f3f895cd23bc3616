package org.evimeth.counts.alignments;

import htsjdk.samtools.cram.encoding.readfeatures.Deletion;
import htsjdk.samtools.cram.encoding.readfeatures.HardClip;
import htsjdk.samtools.cram.encoding.readfeatures.InsertBase;
import htsjdk.samtools.cram.encoding.readfeatures.Insertion;
import htsjdk.samtools.cram.encoding.readfeatures.ReadBase;
import htsjdk.samtools.cram.encoding.readfeatures.ReadFeature;
import htsjdk.samtools.cram.encoding.readfeatures.RefSkip;
import htsjdk.samtools.cram.encoding.readfeatures.SoftClip;
import htsjdk.samtools.cram.encoding.readfeatures.Substitution;
import htsjdk.samtools.cram.structure.CRAMCompressionRecord;
import htsjdk.samtools.cram.structure.SubstitutionMatrix;
import java.util.Arrays;

/**
 * A read's bases and CIGAR, from the reference and its differences (CRAM 3 specification, section 10.6). It is reused.
 */
final class CramBases {
    private static final int MATCH = 0;
    private static final int INSERTION = 1;
    private static final int DELETION = 2;
    private static final int SKIP = 3;
    private static final int HARD_CLIP = 5;

    /** One longer than the read, so that the bases can be taken in pairs. */
    byte[] bases = new byte[1];

    int length;
    int[] cigar = new int[16];
    int operations;

    private final byte[] reference;
    private final int origin;
    private final SubstitutionMatrix substitutions;
    private int at;

    /** {@code origin} is the 1-based position of the reference's first base. */
    CramBases(byte[] reference, int origin, SubstitutionMatrix substitutions) {
        this.reference = reference;
        this.origin = origin;
        this.substitutions = substitutions;
    }

    /** Returns false for a read with rare features, such as single qualities, or that runs off the reference. */
    boolean restore(CRAMCompressionRecord record) {
        length = 0;
        operations = 0;
        if (record.isSegmentUnmapped() || record.isUnknownBases()) {
            return true;
        }
        bases = bases.length > record.getReadLength() ? bases : new byte[2 * record.getReadLength() + 1];
        at = record.getAlignmentStart() - origin;
        for (ReadFeature feature : record.getReadFeatures()) {
            if (!match(feature.getPosition() - 1 - length) || !apply(feature, record.isForcePreserveQualityScores())) {
                return false;
            }
        }
        return match(record.getReadLength() - length);
    }

    private boolean apply(ReadFeature feature, boolean hasQualities) {
        if (feature instanceof Substitution substitution && match(1)) {
            byte known = bases[length - 1];
            bases[length - 1] = substitutions.base(
                    known == 'A' || known == 'C' || known == 'G' || known == 'T' ? known : (byte) 'N',
                    substitution.getCode());
        } else if (feature instanceof ReadBase base && hasQualities && match(1)) {
            bases[length - 1] = base.getBase();
        } else if (feature instanceof InsertBase inserted) {
            bases[length++] = inserted.getBase();
            add(INSERTION, 1);
        } else if (feature instanceof Insertion insertion) {
            insert(INSERTION, insertion.getSequence());
        } else if (feature instanceof SoftClip clip) {
            insert(Segments.SOFT_CLIP, clip.getSequence());
        } else if (feature instanceof Deletion deletion) {
            pass(DELETION, deletion.getLength());
        } else if (feature instanceof RefSkip skip) {
            pass(SKIP, skip.getLength());
        } else if (feature instanceof HardClip clip) {
            add(HARD_CLIP, clip.getLength());
        } else {
            return false;
        }
        return true;
    }

    private boolean match(int count) {
        if (count < 0 || at < 0 || count > reference.length - at) {
            return false;
        }
        System.arraycopy(reference, at, bases, length, count);
        length += count;
        pass(MATCH, count);
        return true;
    }

    private void insert(int kind, byte[] sequence) {
        System.arraycopy(sequence, 0, bases, length, sequence.length);
        length += sequence.length;
        add(kind, sequence.length);
    }

    private void pass(int kind, int count) {
        at += count;
        add(kind, count);
    }

    private void add(int kind, int count) {
        if (operations > 0 && (cigar[operations - 1] & 15) == kind) {
            cigar[operations - 1] += count << 4;
        } else if (count > 0) {
            cigar = operations < cigar.length ? cigar : Arrays.copyOf(cigar, 2 * operations);
            cigar[operations++] = count << 4 | kind;
        }
    }
}
