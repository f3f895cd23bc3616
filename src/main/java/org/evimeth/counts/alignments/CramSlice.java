package org.evimeth.counts.alignments;

import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.cram.encoding.reader.CramRecordReader;
import htsjdk.samtools.cram.ref.CRAMReferenceSource;
import htsjdk.samtools.cram.structure.AlignmentContext;
import htsjdk.samtools.cram.structure.CRAMCompressionRecord;
import htsjdk.samtools.cram.structure.CompressorCache;
import htsjdk.samtools.cram.structure.ReadTag;
import htsjdk.samtools.cram.structure.Slice;
import htsjdk.samtools.util.SequenceUtil;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.evimeth.genome.Motif;
import org.jspecify.annotations.Nullable;

/**
 * Writes the usual slice of a sorted CRAM file, which lies on one contig of an external reference, in BAM's encoding.
 * htsjdk decompresses and parses it. Having it also make a SAM record of each read, with the tags that it derives,
 * takes twice as long again; so that is kept for other slices, and for saying what is wrong with one.
 *
 * <p>Only what counting reads is written: the mate's position and strand, the template length and the bin are zeros.
 */
final class CramSlice {
    private static final int FLAGS_AT = 18;
    private static final int MATE_CONTIG_AT = 24;
    private static final int MAX_SHORT_CIGAR = 0xffff;
    private static final byte[] CODES = new byte[256];

    static {
        Arrays.fill(CODES, (byte) Read.BASE_N);
        for (int code = 0; code < Motif.LETTERS.length(); code++) {
            CODES[Motif.LETTERS.charAt(code)] = (byte) code;
        }
    }

    private final Slice slice;
    private final SAMFileHeader header;
    private final CramBases read;
    private ByteBuffer out;

    /** By record: where it starts in the output, its name, and the earlier record whose mate it is, from 1. */
    private final int[] starts;

    private final String[] names;
    private final int[] earlierMate;

    private CramSlice(Slice slice, SAMFileHeader header, byte[] reference, ByteBuffer out) {
        this.slice = slice;
        this.header = header;
        this.out = out;
        read = new CramBases(
                reference,
                slice.getAlignmentContext().getAlignmentStart(),
                slice.getCompressionHeader().getSubstitutionMatrix());
        starts = new int[slice.getNumberOfRecords()];
        names = new String[starts.length];
        earlierMate = new int[starts.length];
    }

    /** Appends the records, and returns the buffer that holds them; null if the slice is not of the usual kind. */
    static @Nullable ByteBuffer append(
            Slice slice,
            SAMFileHeader header,
            CRAMReferenceSource bases,
            CompressorCache decompressors,
            ByteBuffer out) {
        AlignmentContext place = slice.getAlignmentContext();
        if (!place.getReferenceContext().isMappedSingleRef()
                || !slice.getCompressionHeader().isReferenceRequired()
                || slice.getEmbeddedReferenceBlock() != null) {
            return null;
        }
        byte[] reference = bases.getReferenceBasesByRegion(
                header.getSequence(place.getReferenceContext().getReferenceSequenceID()),
                place.getAlignmentStart() - 1,
                place.getAlignmentSpan());
        if (!Arrays.equals(SequenceUtil.calculateMD5(reference, 0, reference.length), slice.getReferenceMD5())) {
            return null;
        }
        return new CramSlice(slice, header, reference, out)
                .write(new CramRecordReader(slice, decompressors, ValidationStringency.SILENT));
    }

    private @Nullable ByteBuffer write(CramRecordReader records) {
        int position = slice.getAlignmentContext().getAlignmentStart();
        for (int i = 0; i < starts.length; i++) {
            CRAMCompressionRecord record = records.readCRAMRecord(slice.getGlobalRecordCounter() + i, position);
            position = record.getAlignmentStart();
            int mate = earlierMate[i] - 1;
            boolean mateFollows = record.isReadPaired() && !record.isDetached() && record.isHasMateDownStream();
            if (!read.restore(record) || read.operations > MAX_SHORT_CIGAR || (mate >= 0 && mateFollows)) {
                return null;
            }
            String name = record.getReadName();
            names[i] = name != null ? name : mate >= 0 ? names[mate] : Long.toString(record.getSequentialIndex());
            starts[i] = out.position();
            write(record, names[i].getBytes(StandardCharsets.UTF_8));
            if (mateFollows) {
                earlierMate[i + 1 + record.getRecordsToNextFragment()] = i + 1;
            } else if (mate >= 0) {
                introduce(starts[mate], starts[i]);
                introduce(starts[i], starts[mate]);
            }
        }
        return out;
    }

    private void write(CRAMCompressionRecord record, byte[] name) {
        int start = out.position();
        int length = read.length;
        reserve(Long.BYTES * Long.BYTES + name.length + Integer.BYTES * read.operations + 2 * length);
        out.putInt(0)
                .putInt(record.getReferenceIndex())
                .putInt(record.getAlignmentStart() - 1)
                .put((byte) (name.length + 1))
                .put((byte) record.getMappingQuality())
                .putShort((short) 0)
                .putShort((short) read.operations)
                .putShort((short) record.getBAMFlags())
                .putInt(length)
                .putInt(record.getMateReferenceIndex())
                .putLong(0)
                .put(name)
                .put((byte) 0);
        for (int i = 0; i < read.operations; i++) {
            out.putInt(read.cigar[i]);
        }
        byte[] bytes = out.array();
        int at = out.position();
        for (int i = 0; i < length; i += 2) {
            bytes[at++] = (byte) (CODES[read.bases[i] & 0xff] << 4 | CODES[read.bases[i + 1] & 0xff]);
        }
        if (record.isForcePreserveQualityScores() && length > 0) {
            System.arraycopy(record.getQualityScores(), 0, bytes, at, length);
        } else {
            Arrays.fill(bytes, at, at + length, (byte) -1);
        }
        out.position(at + length);
        for (ReadTag tag : record.getTags() == null ? List.<ReadTag>of() : record.getTags()) {
            tag(tag.keyType3BytesAsInt, valueOf(tag));
        }
        if (record.getReadGroupID() >= 0) {
            tag(
                    'R' << 16 | 'G' << 8 | 'Z',
                    terminated(
                            header.getReadGroups().get(record.getReadGroupID()).getId()));
        }
        out.putInt(start, out.position() - start - Integer.BYTES);
    }

    /** htsjdk cannot write back all that it reads: it gives an unsigned integer a type that its writer refuses. */
    static byte[] valueOf(ReadTag tag) {
        return switch (tag.keyType3BytesAsInt & 0xff) {
            case 'Z' -> terminated(String.valueOf(tag.getValue()));
            case 'c', 'C' -> integer(tag, Byte.BYTES);
            case 's', 'S' -> integer(tag, Short.BYTES);
            case 'i', 'I' -> integer(tag, Integer.BYTES);
            default -> tag.getValueAsByteArray();
        };
    }

    private static byte[] integer(ReadTag tag, int size) {
        long value = ((Number) tag.getValue()).longValue();
        byte[] bytes = new byte[size];
        for (int i = 0; i < size; i++) {
            bytes[i] = (byte) (value >> (Byte.SIZE * i));
        }
        return bytes;
    }

    private static byte[] terminated(String text) {
        return Arrays.copyOf(text.getBytes(StandardCharsets.ISO_8859_1), text.length() + 1);
    }

    private void tag(int nameAndType, byte[] value) {
        reserve(value.length + Integer.BYTES);
        out.put((byte) (nameAndType >> 16))
                .put((byte) (nameAndType >> 8))
                .put((byte) nameAndType)
                .put(value);
    }

    /** Tells a record that its mate is on the same contig, and whether that is mapped. */
    private void introduce(int record, int mate) {
        out.putInt(record + MATE_CONTIG_AT, out.getInt(mate + Integer.BYTES));
        if ((out.getShort(mate + FLAGS_AT) & Read.UNMAPPED) != 0) {
            out.putShort(record + FLAGS_AT, (short) (out.getShort(record + FLAGS_AT) | Read.MATE_UNMAPPED));
        }
    }

    private void reserve(int bytes) {
        if (out.remaining() < bytes) {
            out = ByteBuffer.allocate(2 * out.capacity() + bytes)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(out.flip());
        }
    }
}
