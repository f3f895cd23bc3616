package org.evimeth.counts.alignments;

import java.util.List;
import org.evimeth.counts.Mark;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.store.LaneLog;
import org.evimeth.genome.Context;
import org.evimeth.genome.Motif;
import org.evimeth.io.InputException;

/**
 * Turns the letters of an XM tag into calls, and tallies those outside CpG. A capital means methylated.
 *
 * <p>With an inverted chemistry, some programs write the letters as if it were bisulphite and others correct them. The
 * read's base is the same either way, so there it decides.
 */
final class CallLetters {
    private static final int LOWER_CASE = 0x20;

    private final boolean[] wanted = new boolean[256];
    private final long[] counts;
    private final String letters;
    private final boolean inverted;
    private final boolean showsConversion;
    private final int minQuality;

    /** {@code letters} are the small ones for CpG, CHG and CHH. A narrower motif is left to the reference. */
    CallLetters(String letters, ReadOptions options, int minQuality, CallTally tally, LaneLog log) {
        counts = tally.outsideCpg;
        this.letters = letters;
        this.minQuality = minQuality;
        inverted = options.alignments().inverted();
        Motif motif = Mark.of(options).motif();
        showsConversion = motif.plainContext() != null;
        List<Context> contexts = List.of(Context.CG, Context.CHG, Context.CHH);
        for (int i = 0; i < contexts.size(); i++) {
            Motif.Share share = Motif.of(contexts.get(i)).shareIn(motif);
            wanted[letters.charAt(i)] = share != Motif.Share.NONE;
            if (share == Motif.Share.SOME && options.reference() == null) {
                throw new InputException(
                        log.file(),
                        "its XM tags tell only CG, CHG and CHH apart; give --reference to pick out " + motif);
            }
        }
    }

    /** Takes the letter of a read's stored base. */
    void take(int letter, Read read, int offset, int position, boolean bottom, Calls calls) {
        int meant = inverted ? byBase(letter, read.base(offset), bottom) : letter;
        int quality = read.quality(offset);
        counts[meant] += quality >= minQuality ? 1 : 0;
        if (wanted[meant | LOWER_CASE]) {
            calls.add(position, bottom, (meant & LOWER_CASE) == 0 ? Calls.METHYLATED : Calls.UNMETHYLATED, quality);
        }
    }

    private static int byBase(int letter, int base, boolean bottom) {
        if (base == (bottom ? Read.BASE_A : Read.BASE_T)) {
            return letter & ~LOWER_CASE;
        }
        return base == (bottom ? Read.BASE_G : Read.BASE_C) ? letter | LOWER_CASE : letter;
    }

    void finish(LaneLog log) {
        if (showsConversion) {
            long methylated = counts[letters.charAt(1) & ~LOWER_CASE] + counts[letters.charAt(2) & ~LOWER_CASE];
            Conversion.report(methylated, counts[letters.charAt(1)] + counts[letters.charAt(2)], inverted, log);
        }
    }
}
