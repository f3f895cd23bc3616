package org.evimeth.counts.formats;

import java.util.Locale;
import org.apiguardian.api.API;
import org.evimeth.counts.store.CountSink;
import org.evimeth.counts.store.Rows;
import org.evimeth.genome.Context;
import org.evimeth.genome.Motif;
import org.evimeth.genome.Strand;
import org.jspecify.annotations.Nullable;

/** What a {@link RowParser} found in one row. The same object is cleared and used again for the next. */
@API(status = API.Status.STABLE)
public final class Site {
    private static final int[] NONE = {};

    int contigField;
    long position;
    long methylated;
    long depth;
    byte strand;
    boolean hasContext;

    @Nullable
    Context context;

    @Nullable
    String skipped;

    /** The field that holds the bases around the cytosine, or -1; and the cytosine's index in it. */
    int basesField;

    int basesOffset;

    /** The distances from the first site to others that have the same counts. */
    int[] others = NONE;

    Site() {}

    /** The cytosine is on the contig named in this field, at this 0-based position. */
    public Site at(int field, long zeroBasedPosition) {
        contigField = field;
        position = zeroBasedPosition;
        return this;
    }

    /** The methylated reads, and all reads. */
    public Site counts(long methylatedReads, long allReads) {
        methylated = methylatedReads;
        depth = allReads;
        return this;
    }

    /** The counts, from a rounded level between 0 and 1 and the number of all reads. */
    public Site level(double fraction, long allReads) {
        return counts(Math.round(fraction * allReads), allReads);
    }

    /** The cytosine's strand, as a {@link Strand} code. It is not known by default. */
    public Site strand(byte code) {
        strand = code;
        return this;
    }

    /** The row sums both strands, and its position is that of the top strand's C. */
    public Site merged() {
        return strand(CountSink.MERGED);
    }

    /** The cytosine's context, or null if the producer could not tell. Rows of other contexts are dropped. */
    public Site context(@Nullable Context found) {
        hasContext = true;
        context = found;
        return this;
    }

    /** The row is left out, and tallied under a key such as {@code rows_of_other_modifications}. */
    public void skip(String tally) {
        skipped = tally;
    }

    /**
     * A field has the bases around the cytosine, which is at this index. If that is a G, they are the other strand's.
     */
    Site within(int field, int offset) {
        basesField = field;
        basesOffset = offset;
        return this;
    }

    /** What the row tells of the bases around its cytosine; null if nothing. */
    @Nullable
    Motif surroundings(Fields row) {
        if (basesField < 0 || !row.isBases(basesField) || row.length(basesField) <= basesOffset) {
            return context == null ? null : Motif.of(context);
        }
        Motif bases = new Motif(row.text(basesField).toUpperCase(Locale.ROOT), basesOffset);
        return bases.base() == 'G' ? bases.reverseComplement() : bases;
    }

    void clear() {
        basesField = -1;
        others = NONE;
        position = -1;
        depth = -1;
        strand = Strand.NONE;
        hasContext = false;
        skipped = null;
    }

    /** Refuses a position or counts that cannot be. */
    void check(Fields row) {
        if (position < 0) {
            throw row.error("the position is before the first base; is the file 0-based? Check --format");
        }
        if (position + (others.length == 0 ? 0 : others[others.length - 1]) > Rows.MAX_POSITION) {
            throw row.error("the position is beyond the limit of " + Rows.MAX_POSITION);
        }
        if (methylated < 0 || methylated > depth) {
            throw row.error("the methylated count " + methylated + " is outside 0.." + depth + ", the depth");
        }
        if (depth > Rows.MAX_DEPTH) {
            throw row.error("the depth " + depth + " is beyond the limit of " + Rows.MAX_DEPTH);
        }
    }
}
