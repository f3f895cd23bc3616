package org.evimeth.counts.alignments;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.evimeth.counts.store.Rows;
import org.evimeth.genome.Motif;
import org.evimeth.io.InputException;
import org.evimeth.io.ReadTag;
import org.evimeth.io.Words;

/** One alignment, read in place from its BAM encoding (SAM specification, section 4.2). The object is reused. */
@SuppressWarnings("EnumOrdinal") // The array of tags is an EnumMap without the boxing.
final class Read {
    static final int PAIRED = 0x1;
    static final int PROPER_PAIR = 0x2;
    static final int UNMAPPED = 0x4;
    static final int MATE_UNMAPPED = 0x8;
    static final int REVERSE = 0x10;
    static final int SECOND = 0x80;
    static final int SECONDARY = 0x100;
    static final int FAILED = 0x200;
    static final int DUPLICATE = 0x400;
    static final int SUPPLEMENTARY = 0x800;

    static final int BASE_SAME_AS_REFERENCE = 0;
    static final int BASE_A = 1;
    static final int BASE_C = 2;
    static final int BASE_G = 4;
    static final int BASE_T = 8;
    static final int BASE_N = 15;

    private static final int FIXED_BYTES = 32;
    private static final int MAX_BYTES = 1 << 27;
    private static final long LOW_BITS = 0x1111111111111111L;
    private static final long LOW_HALVES = 0x0f0f0f0f0f0f0f0fL;

    /** The tags that matter here. */
    enum Tag {
        XM,
        XG,
        XR,
        XO,
        CV,
        YD,
        YZ,
        XB,
        ZB,
        ZS,
        NH,
        MM,
        ML,
        MN,
        CG
    }

    /** A record that breaks the specification. The reader adds the file and the record's number. */
    static final class Malformed extends RuntimeException {
        Malformed(String problem) {
            super(problem);
        }

        InputException in(Path file, long record) {
            return new InputException(file, "record " + record + " is damaged: " + getMessage());
        }
    }

    byte[] bytes = new byte[512];
    long number;
    int contig;
    int position;
    int mapq;
    int flags;
    int length;
    int mateContig;

    private final int[] tags = new int[Tag.values().length];
    private int nameBytes;
    private int cigar;
    private int cigarOperations;
    private int bases;
    private int qualities;
    private int size;

    static int checkedSize(int size) {
        if (size < FIXED_BYTES || size > MAX_BYTES) {
            throw new Malformed("its size, " + size + " bytes, is impossible or beyond the limit");
        }
        return size;
    }

    /** Makes room for a record of this size, which the caller then copies to the start of {@link #bytes}. */
    void reserve(int size) {
        checkedSize(size);
        if (bytes.length < size + 2 * Long.BYTES) {
            bytes = new byte[size + size / 4 + 2 * Long.BYTES];
        }
    }

    /** Finds the parts of the record in {@link #bytes}. */
    void parse(int size) {
        this.size = size;
        contig = intAt(0);
        position = intAt(4);
        nameBytes = bytes[8] & 0xff;
        mapq = bytes[9] & 0xff;
        cigarOperations = intAt(12) & 0xffff;
        flags = intAt(12) >>> 16;
        length = intAt(16);
        mateContig = intAt(20);
        cigar = FIXED_BYTES + nameBytes;
        bases = cigar + Integer.BYTES * cigarOperations;
        if (length < 0 || nameBytes == 0 || bases + length + (length + 1L) / 2 > size || position > Rows.MAX_POSITION) {
            throw new Malformed("its parts do not fit its size");
        }
        qualities = bases + (length + 1) / 2;
        findTags(qualities + length);
        // The first byte alone says that the qualities are missing; some writers leave zeros after it.
        if (length > 0 && bytes[qualities] == -1) {
            Arrays.fill(bytes, qualities, qualities + length, (byte) -1);
        }
        // A CIGAR of more than 65,535 operations is kept in a tag, which htsjdk writes as signed.
        if (cigarOperations == 2
                && cigarOperation(0) == (length << 4 | Segments.SOFT_CLIP)
                && typeOf(Tag.CG) == 'B'
                && (bytes[valueOf(Tag.CG)] | 0x20) == 'i') {
            cigarOperations = intAt(valueOf(Tag.CG) + 1);
            cigar = valueOf(Tag.CG) + 1 + Integer.BYTES;
        }
    }

    private void findTags(int from) {
        Arrays.fill(tags, 0);
        bytes[size] = 0;
        for (int at = from; at < size; ) {
            int name = bytes[at] << 8 | bytes[at + 1];
            switch (name) {
                case 'X' << 8 | 'M' -> tags[Tag.XM.ordinal()] = at + 3;
                case 'X' << 8 | 'G' -> tags[Tag.XG.ordinal()] = at + 3;
                case 'X' << 8 | 'R' -> tags[Tag.XR.ordinal()] = at + 3;
                case 'X' << 8 | 'O' -> tags[Tag.XO.ordinal()] = at + 3;
                case 'C' << 8 | 'V' -> tags[Tag.CV.ordinal()] = at + 3;
                case 'Y' << 8 | 'D' -> tags[Tag.YD.ordinal()] = at + 3;
                case 'Y' << 8 | 'Z' -> tags[Tag.YZ.ordinal()] = at + 3;
                case 'X' << 8 | 'B' -> tags[Tag.XB.ordinal()] = at + 3;
                case 'Z' << 8 | 'B' -> tags[Tag.ZB.ordinal()] = at + 3;
                case 'Z' << 8 | 'S' -> tags[Tag.ZS.ordinal()] = at + 3;
                case 'N' << 8 | 'H' -> tags[Tag.NH.ordinal()] = at + 3;
                case 'M' << 8 | 'M', 'M' << 8 | 'm' -> tags[Tag.MM.ordinal()] = at + 3;
                case 'M' << 8 | 'L', 'M' << 8 | 'l' -> tags[Tag.ML.ordinal()] = at + 3;
                case 'M' << 8 | 'N' -> tags[Tag.MN.ordinal()] = at + 3;
                case 'C' << 8 | 'G' -> tags[Tag.CG.ordinal()] = at + 3;
                default -> {}
            }
            long end = at + 3 < size ? endOfValue(bytes[at + 2], at + 3) : Long.MAX_VALUE;
            if (end > size) {
                throw new Malformed("a tag runs past its end");
            }
            at = (int) end;
        }
    }

    private long endOfValue(byte type, int value) {
        if (type == 'Z' || type == 'H') {
            return endOfText(value) + 1L;
        }
        if (type == 'B') {
            return value + 1L + Integer.BYTES + sizeOf(bytes[value]) * Integer.toUnsignedLong(intAt(value + 1));
        }
        return (long) value + sizeOf(type);
    }

    private static int sizeOf(byte type) {
        return switch (type) {
            case 'A', 'c', 'C' -> 1;
            case 's', 'S' -> 2;
            case 'i', 'I', 'f' -> 4;
            case 'd' -> 8;
            default -> throw new Malformed("a tag is of an unknown type");
        };
    }

    /** Where the zero that ends a text is, found eight bytes at a time. */
    int endOfText(int from) {
        for (int at = from; ; at += Long.BYTES) {
            long word = Words.at(bytes, at);
            long zeros = (word - 0x0101010101010101L) & ~word & 0x8080808080808080L;
            if (zeros != 0) {
                return at + Words.firstMarked(zeros);
            }
        }
    }

    boolean is(int flag) {
        return (flags & flag) != 0;
    }

    /** The tag's type character, or 0 if the read lacks it. */
    byte typeOf(Tag tag) {
        return valueOf(tag) == 0 ? 0 : bytes[valueOf(tag) - 1];
    }

    /** Where the tag's value starts in {@link #bytes}. */
    int valueOf(Tag tag) {
        return tags[tag.ordinal()];
    }

    /** The first character of a tag that is text or a character; otherwise 0. */
    byte initialOf(Tag tag) {
        return typeOf(tag) == 'Z' || typeOf(tag) == 'A' ? bytes[valueOf(tag)] : 0;
    }

    /** The value of a tag that is an integer and not negative; otherwise -1. */
    int integerOf(Tag tag) {
        return switch (typeOf(tag)) {
            case 'c', 'C' -> bytes[valueOf(tag)] & 0xff;
            case 's', 'S' -> intAt(valueOf(tag)) & 0xffff;
            case 'i', 'I' -> intAt(valueOf(tag));
            default -> -1;
        };
    }

    /** Whether it has Bismark's calls. Other aligners use the name XM for other things. */
    boolean hasBismarkTags() {
        return typeOf(Tag.XM) == 'Z' && isConversion(Tag.XG);
    }

    /** Whether a tag is exactly CT or GA. BS-Seeker2 keeps the genome's bases in XG. */
    boolean isConversion(Tag tag) {
        int text = typeOf(tag) == 'Z' ? intAt(valueOf(tag)) & 0xffffff : 0;
        return text == ('T' << 8 | 'C') || text == ('A' << 8 | 'G');
    }

    /** The value of a tag that is one character; otherwise 0. */
    byte characterOf(Tag tag) {
        return typeOf(tag) == 'A' ? bytes[valueOf(tag)] : 0;
    }

    /** Whether XO is one of BS-Seeker2's orientations, such as +FW, -RC or +FR. */
    boolean hasOrientation() {
        int at = valueOf(Tag.XO);
        return typeOf(Tag.XO) == 'Z'
                && (bytes[at] == '+' || bytes[at] == '-')
                && (bytes[at + 1] == 'F' || bytes[at + 1] == 'R')
                && endOfText(at) == at + 3;
    }

    boolean hasBsSeekerTags() {
        return typeOf(Tag.XM) == 'Z' && hasOrientation();
    }

    /** Whether the read has a tag of text, a character or an integer, with this value. */
    boolean has(ReadTag wanted) {
        for (int at = qualities + length; at < size; at = (int) endOfValue(bytes[at + 2], at + 3)) {
            if (bytes[at] == wanted.name().charAt(0)
                    && bytes[at + 1] == wanted.name().charAt(1)) {
                return wanted.value().equals(textOf(bytes[at + 2], at + 3));
            }
        }
        return false;
    }

    private String textOf(byte type, int value) {
        return switch (type) {
            case 'Z', 'H' -> new String(bytes, value, endOfText(value) - value, StandardCharsets.ISO_8859_1);
            case 'A' -> String.valueOf((char) bytes[value]);
            case 'c' -> String.valueOf(bytes[value]);
            case 'C' -> String.valueOf(bytes[value] & 0xff);
            case 's' -> String.valueOf((short) intAt(value));
            case 'S' -> String.valueOf(intAt(value) & 0xffff);
            case 'i' -> String.valueOf(intAt(value));
            case 'I' -> Integer.toUnsignedString(intAt(value));
            default -> "";
        };
    }

    boolean hasModificationTags() {
        return typeOf(Tag.MM) == 'Z';
    }

    int cigarOperations() {
        return cigarOperations;
    }

    /** The length times 16, plus the index of the operation in {@code MIDNSHP=X}. */
    int cigarOperation(int index) {
        return intAt(cigar + Integer.BYTES * index);
    }

    /** The four-bit code of a stored base. */
    int base(int offset) {
        return bytes[bases + (offset >> 1)] >> ((~offset & 1) << 2) & 15;
    }

    /** Of the 16 stored bases from 16 times {@code word}, a bit for each with this code: bit 4i for the i-th. */
    long basesWith(int code, int word) {
        long differences = Words.at(bytes, bases + word * Long.BYTES) ^ (code * LOW_BITS);
        long same = ~(differences | differences >>> 1 | differences >>> 2 | differences >>> 3) & LOW_BITS;
        // The first base of each byte is in its high half.
        long ordered = (same & LOW_HALVES) << 4 | (same >>> 4 & LOW_HALVES);
        int left = length - 16 * word;
        return left >= 16 ? ordered : ordered & ((1L << (4 * left)) - 1);
    }

    /** Turns the stored bases and their qualities into those of the other strand. */
    void reverseComplement() {
        for (int left = 0, right = length - 1; left <= right; left++, right--) {
            int first = base(left);
            setBase(left, Motif.complement(base(right)));
            setBase(right, Motif.complement(first));
            byte quality = bytes[qualities + left];
            bytes[qualities + left] = bytes[qualities + right];
            bytes[qualities + right] = quality;
        }
    }

    private void setBase(int offset, int code) {
        int shift = (~offset & 1) << 2;
        int at = bases + (offset >> 1);
        bytes[at] = (byte) ((bytes[at] & ~(15 << shift)) | code << shift);
    }

    /** The base's quality; 255 if the read has none. */
    int quality(int offset) {
        return bytes[qualities + offset] & 0xff;
    }

    /** The name that mates share, which is without any {@code /1} or {@code /2}. */
    String fragmentName() {
        return new String(bytes, FIXED_BYTES, fragmentNameEnd() - FIXED_BYTES, StandardCharsets.ISO_8859_1);
    }

    boolean sharesFragment(Read other) {
        return Arrays.equals(bytes, FIXED_BYTES, fragmentNameEnd(), other.bytes, FIXED_BYTES, other.fragmentNameEnd());
    }

    private int fragmentNameEnd() {
        int end = FIXED_BYTES + nameBytes - 1;
        boolean numbered = nameBytes > 3 && bytes[end - 2] == '/' && (bytes[end - 1] == '1' || bytes[end - 1] == '2');
        return numbered ? end - 2 : end;
    }

    int intAt(int offset) {
        return (int) Words.at(bytes, offset);
    }
}
