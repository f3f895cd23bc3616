package org.evimeth.counts.alignments;

import java.util.Arrays;
import org.evimeth.counts.Modification;
import org.evimeth.counts.alignments.Read.Tag;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the MM and ML tags (SAM optional fields specification, section 1.7) into the probability that each stored
 * base has the wanted modification. The object is reused.
 *
 * <p>MM is a list of groups such as {@code C+mh?,5,0;}. Each number skips so many bases of that kind, in the direction
 * of sequencing. Skipped bases are unknown after {@code ?}, and otherwise unmodified. ML has a byte n for each listed
 * base and code, which stands for the probability (n + 1/2) / 256.
 */
final class ModificationTags {
    /** The probability 1, in the unit of {@link #probability}. */
    static final int CERTAIN = 512;

    static final int UNKNOWN = -1;

    private static final int CHEBI_5MC = 27551;
    private static final int CHEBI_5HMC = 76792;

    private final Modification modification;
    private int[] probability = new int[0];
    private byte[] text = new byte[0];
    private int at;
    private int likelihoods;
    private int likelihoodsEnd;

    ModificationTags(Modification modification) {
        this.modification = modification;
    }

    /** For a stored base: from 0 to about {@link #CERTAIN}, or {@link #UNKNOWN}. */
    int probability(int offset) {
        return probability[offset];
    }

    /** Decodes a read's tags. Returns why they are of no use, or null. */
    @Nullable
    Drop decode(Read read) {
        if (probability.length < read.length) {
            probability = new int[2 * read.length];
        }
        Arrays.fill(probability, 0, read.length, UNKNOWN);
        text = read.bytes;
        at = read.valueOf(Tag.MM);
        boolean hasLikelihoods = read.typeOf(Tag.ML) == 'B';
        likelihoods = hasLikelihoods ? read.valueOf(Tag.ML) + 1 + Integer.BYTES : 0;
        likelihoodsEnd = hasLikelihoods ? likelihoods + read.intAt(read.valueOf(Tag.ML) + 1) : 0;
        boolean useful = false;
        while (text[at] != 0) {
            byte base = text[at++];
            byte strand = text[at++];
            if (strand != '+' && strand != '-') {
                throw malformed();
            }
            boolean cytosine = base == (strand == '+' ? 'C' : 'G');
            int firstCode = at;
            int wantedCodes = readCodes();
            int codes = isDigit(text[firstCode]) ? 1 : at - firstCode;
            useful |= cytosine && wantedCodes != 0;
            if (!readGroup(read, base == 'C', codes, cytosine ? wantedCodes : 0)) {
                return Drop.READS_WITH_STALE_CALL_TAGS;
            }
        }
        if (likelihoods != likelihoodsEnd) {
            return Drop.READS_WITH_STALE_CALL_TAGS;
        }
        return useful ? null : Drop.READS_WITHOUT_CALL_TAGS;
    }

    /** Reads a ChEBI number or a run of letters, and returns a bit for each code that is wanted. */
    private int readCodes() {
        if (isDigit(text[at])) {
            int chebi = readNumber();
            return isWanted(chebi == CHEBI_5MC ? 'm' : chebi == CHEBI_5HMC ? 'h' : 0) ? 1 : 0;
        }
        int wanted = 0;
        for (int code = 0; text[at] >= 'A'; code++) {
            wanted |= isWanted(text[at++]) ? 1 << code : 0;
        }
        return wanted;
    }

    private boolean isWanted(int code) {
        return switch (modification) {
            case MC -> code == 'm';
            case HMC -> code == 'h';
            case SUM -> code == 'm' || code == 'h' || code == 'C';
        };
    }

    /** Reads a group's mode and skips. Returns false if they run past the read's bases or past ML. */
    private boolean readGroup(Read read, boolean overC, int codes, int wantedCodes) {
        boolean implicit = text[at] != '?';
        at += text[at] == '?' || text[at] == '.' ? 1 : 0;
        boolean reverse = read.is(Read.REVERSE);
        int base = overC != reverse ? Read.BASE_C : Read.BASE_G;
        int step = reverse ? -1 : 1;
        int offset = reverse ? read.length : -1;
        for (int i = 0; implicit && wantedCodes != 0 && i < read.length; i++) {
            probability[i] = read.base(i) == base ? Math.max(probability[i], 0) : probability[i];
        }
        while (text[at] == ',') {
            at++;
            int skip = readNumber();
            if (likelihoods > 0 && likelihoods + codes > likelihoodsEnd) {
                return false;
            }
            while (wantedCodes != 0 && skip >= 0) {
                offset += step;
                if (offset < 0 || offset >= read.length) {
                    return false;
                }
                skip -= read.base(offset) == base ? 1 : 0;
            }
            for (int rest = wantedCodes; rest != 0; rest &= rest - 1) {
                int likelihood =
                        likelihoods > 0 ? text[likelihoods + Integer.numberOfTrailingZeros(rest)] & 0xff : 0xff;
                probability[offset] = Math.max(probability[offset], 0) + 2 * likelihood + 1;
            }
            likelihoods += likelihoods > 0 ? codes : 0;
        }
        if (text[at] != ';' && text[at] != 0) {
            throw malformed();
        }
        at += text[at] == ';' ? 1 : 0;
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
