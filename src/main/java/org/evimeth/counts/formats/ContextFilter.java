package org.evimeth.counts.formats;

import org.evimeth.counts.Mark;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.store.LaneLog;
import org.evimeth.genome.Context;
import org.evimeth.genome.Motif;
import org.jspecify.annotations.Nullable;

/** Keeps the rows whose own context is the wanted one. Those outside CpG also give the conversion rate. */
final class ContextFilter {
    /** In NOMe-seq an enzyme methylates GpC, so only these cytosines show the conversion. */
    private static final Motif HCH = new Motif("HCH", 1);

    private final Mark mark;
    private final @Nullable Context plain;
    private final boolean hasReference;
    private boolean used;
    private long dropped;
    private long calls;
    private long methylated;

    ContextFilter(ReadOptions options) {
        mark = Mark.of(options);
        plain = mark.motif().plainContext();
        hasReference = options.reference() != null;
    }

    /** Whether a row that gives its context is wanted, or may be and is left to the reference. */
    boolean keeps(Fields row, Site site) {
        used = true;
        boolean kept;
        if (plain != null && site.context != Context.GCH && site.context != Context.HCG) {
            tallyIf(site.context != null && site.context != Context.CG, site);
            kept = site.context == plain;
        } else {
            Motif known = site.surroundings(row);
            tallyIf(
                    known != null
                            && known.shareIn(HCH) == Motif.Share.ALL
                            && known.shareIn(mark.motif()) == Motif.Share.NONE,
                    site);
            kept = known != null && mayBeWanted(row, known);
        }
        dropped += kept ? 0 : 1;
        return kept;
    }

    /** CG, CHG or CHH if a row's own context alone decides, or else null. */
    @Nullable
    Context plain() {
        return plain;
    }

    /** Takes in rows that were filtered by that: how many were dropped, and their calls outside CpG. */
    void tally(int droppedRows, long methylatedCalls, long allCalls) {
        dropped += droppedRows;
        methylated += methylatedCalls;
        calls += allCalls;
    }

    private boolean mayBeWanted(Fields row, Motif known) {
        Motif.Share share = known.shareIn(mark.motif());
        if (share != Motif.Share.SOME || hasReference) {
            return share != Motif.Share.NONE;
        }
        if (known.bases().indexOf('N') >= 0) {
            return false;
        }
        throw row.error("the rows give too few bases to pick out " + mark.motif() + "; give --reference");
    }

    private void tallyIf(boolean showsConversion, Site site) {
        if (showsConversion) {
            calls += site.depth;
            methylated += site.methylated;
        }
    }

    void finish(LaneLog log) {
        log.drop("rows_in_other_contexts", dropped);
        log.callsOutsideCpg(methylated, calls);
        if (used) {
            log.contextChecked();
        }
    }
}
