package org.evimeth.counts.alignments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.evimeth.counts.Mark;
import org.evimeth.counts.Modification;
import org.evimeth.counts.alignments.Read.Tag;
import org.evimeth.genome.Motif;
import org.evimeth.genome.ReferenceWindow;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the MM and ML tags (SAM optional fields specification, section 1.7) into the probability that each stored
 * base has the wanted modification. The object is reused.
 *
 * <p>MM is a list of groups such as {@code C+mh?,5,0;}. Each number skips so many bases of that kind, in the direction
 * of sequencing. Skipped bases are unknown after {@code ?}, and otherwise unmodified. ML has a byte n for each listed
 * base and code, which stands for the probability (n + 1/2) / 256.
 *
 * <p>Sets of bases are words of 16, as {@link Read#basesWith} gives them, so that a long read costs little more than
 * its calls.
 */
final class ModificationTags {
    /** The probability 1, in the unit of {@link #present}. */
    static final int CERTAIN = 512;

    /** What a code says of the wanted modification. */
    private enum Role {
        /** It tells whether a base has it. */
        TELLS,
        /** It adds to it, but alone leaves it open: 5hmC, in the sum. */
        ADDS,
        /** The base is modified in an unknown way, which may or may not be the wanted one. */
        OBSCURES,
        NONE
    }

    private final Modification modification;
    private final char base;
    private final boolean positiveOnly;
    private final CallTally tally;
    private final List<Role> roles = new ArrayList<>();
    private long[] told = new long[0];
    private long[] candidates = new long[0];
    private int[] present = new int[0];
    private int[] obscured = new int[0];
    private int[] listed = new int[0];
    private int listedCount;
    private int words;
    private byte[] text = new byte[0];
    private int at;
    private int likelihoods;
    private int likelihoodsEnd;

    /** With {@code positiveOnly}, skipped bases are unmodified even after {@code ?}. */
    ModificationTags(Mark mark, boolean positiveOnly, CallTally tally) {
        this.positiveOnly = positiveOnly;
        this.tally = tally;
        modification = mark.modification();
        base = mark.motif().base();
    }

    /** Of the 16 stored bases from 16 times {@code word}, those for which the tags tell of the modification. */
    long told(int word) {
        return told[word];
    }

    /** The probability that a base which is told of has the modification, from 0 to about {@link #CERTAIN}. */
    int present(int offset) {
        return present[offset];
    }

    /** The probability that it has a modification of unknown kind. */
    int obscured(int offset) {
        return obscured[offset];
    }

    /** Decodes a read's tags. Returns why they are of no use, or null. */
    @Nullable
    Drop decode(Read read) {
        clear(read.length);
        text = read.bytes;
        at = read.valueOf(Tag.MM);
        boolean hasLikelihoods = read.typeOf(Tag.ML) == 'B';
        likelihoods = hasLikelihoods ? read.valueOf(Tag.ML) + 1 + Integer.BYTES : 0;
        likelihoodsEnd = hasLikelihoods ? likelihoods + read.intAt(read.valueOf(Tag.ML) + 1) : 0;
        boolean useful = false;
        while (text[at] != 0) {
            byte counted = text[at++];
            byte strand = text[at++];
            if (strand != '+' && strand != '-') {
                throw malformed();
            }
            readCodes((strand == '+' ? counted : ReferenceWindow.complement(counted)) == base);
            useful |= roles.contains(Role.TELLS);
            boolean implicit = positiveOnly || text[at] != '?';
            at += text[at] == '?' || text[at] == '.' ? 1 : 0;
            if (!(Collections.frequency(roles, Role.NONE) == roles.size()
                    ? skipGroup()
                    : readGroup(read, counted, implicit))) {
                return Drop.READS_WITH_STALE_CALL_TAGS;
            }
            if (text[at] != ';' && text[at] != 0) {
                throw malformed();
            }
            at += text[at] == ';' ? 1 : 0;
        }
        if (likelihoods != likelihoodsEnd) {
            return Drop.READS_WITH_STALE_CALL_TAGS;
        }
        return useful ? null : Drop.READS_WITHOUT_CALL_TAGS;
    }

    private void clear(int length) {
        for (int i = 0; i < listedCount; i++) {
            present[listed[i]] = 0;
            obscured[listed[i]] = 0;
        }
        listedCount = 0;
        words = (length + 15) / 16;
        if (present.length < length) {
            present = new int[length + length / 2];
            obscured = new int[present.length];
            listed = new int[present.length];
            told = new long[present.length / 16 + 1];
            candidates = new long[told.length];
        }
        Arrays.fill(told, 0, words, 0);
    }

    /** Reads a ChEBI number or a run of letters. */
    private void readCodes(boolean onWantedBase) {
        roles.clear();
        if (isDigit(text[at])) {
            roles.add(roleOf(String.valueOf(readNumber()), onWantedBase));
        }
        while (text[at] >= 'A') {
            roles.add(roleOf(String.valueOf((char) text[at++]), onWantedBase));
        }
    }

    private Role roleOf(String code, boolean onWantedBase) {
        tally.sawCode(code);
        if (!onWantedBase) {
            return Role.NONE;
        }
        Modification found = Mark.ofCode(code);
        if (found == modification || (modification == Modification.SUM && found == Modification.MC)) {
            return Role.TELLS;
        }
        if (modification == Modification.SUM && found == Modification.HMC) {
            return Role.ADDS;
        }
        return code.charAt(0) == base ? Role.OBSCURES : Role.NONE;
    }

    /** Passes over a group of other modifications. Returns false if it runs past ML. */
    private boolean skipGroup() {
        long calls = 0;
        for (byte b = text[at]; b == ',' || isDigit(b); b = text[++at]) {
            calls += b == ',' ? 1 : 0;
        }
        long end = likelihoods > 0 ? likelihoods + calls * roles.size() : 0;
        likelihoods = (int) end;
        return end <= likelihoodsEnd;
    }

    /** Reads a group's skips. Returns false if they run past the read's bases or past ML. */
    private boolean readGroup(Read read, byte counted, boolean implicit) {
        boolean reverse = read.is(Read.REVERSE);
        boolean tells = roles.contains(Role.TELLS);
        int code = Motif.LETTERS.indexOf(reverse ? ReferenceWindow.complement(counted) : counted);
        for (int word = 0; word < words; word++) {
            candidates[word] = read.basesWith(code, word);
            told[word] |= implicit && tells ? candidates[word] : 0;
        }
        int word = reverse ? words : -1;
        // The word's bases that are still ahead, the next one in the lowest bit.
        long ahead = 0;
        while (text[at] == ',') {
            at++;
            int skip = readNumber();
            while (skip >= Long.bitCount(ahead)) {
                skip -= Long.bitCount(ahead);
                word += reverse ? -1 : 1;
                if (word < 0 || word >= words) {
                    return false;
                }
                ahead = reverse ? Long.reverse(candidates[word]) : candidates[word];
            }
            for (; skip > 0; skip--) {
                ahead &= ahead - 1;
            }
            int index =
                    (reverse ? Long.SIZE - 1 - Long.numberOfTrailingZeros(ahead) : Long.numberOfTrailingZeros(ahead))
                            / 4;
            ahead &= ahead - 1;
            told[word] |= tells ? 1L << (4 * index) : 0;
            if (!addLikelihoods(16 * word + index)) {
                return false;
            }
        }
        return true;
    }

    /** Without an ML tag, a listed base is certain. */
    private boolean addLikelihoods(int offset) {
        if (likelihoods > 0 && likelihoods + roles.size() > likelihoodsEnd) {
            return false;
        }
        if (present[offset] == 0 && obscured[offset] == 0) {
            listed[listedCount++] = offset;
        }
        for (int i = 0; i < roles.size(); i++) {
            int probability = 2 * (likelihoods > 0 ? text[likelihoods++] & 0xff : 0xff) + 1;
            Role role = roles.get(i);
            if (role != Role.NONE) {
                (role == Role.OBSCURES ? obscured : present)[offset] += probability;
            }
        }
        return true;
    }

    private int readNumber() {
        int first = at;
        int number = 0;
        while (isDigit(text[at]) && at - first < 9) {
            number = 10 * number + (text[at++] - '0');
        }
        if (at == first) {
            throw malformed();
        }
        return number;
    }

    private static boolean isDigit(byte b) {
        return b >= '0' && b <= '9';
    }

    private static Read.Malformed malformed() {
        return new Read.Malformed("its MM tag is malformed");
    }
}
