package org.evimeth.counts.ingest;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.evimeth.counts.store.CountSink;
import org.evimeth.counts.store.LaneLog;
import org.evimeth.counts.store.Rows;
import org.evimeth.genome.Contig;
import org.evimeth.genome.Motif;
import org.evimeth.genome.Reference;
import org.evimeth.genome.ReferenceWindow;
import org.evimeth.genome.Strand;
import org.evimeth.io.InputException;

/**
 * Holds a file's rows against the reference. It gives each row its strand, drops those that are not in the
 * wanted motif, and refuses the file if so many miss its base that it must be shifted or of another assembly.
 */
final class ReferenceCheck {
    /**
     * Callers that follow the reads report a few cytosines that the reference lacks. A shift of one base misses more
     * than a tenth even in CpG islands.
     */
    private static final double MAX_MISSES = 0.05;

    private static final int EVIDENCE_ROWS = 20_000;
    private static final int ROWS_FOR_EARLY_VERDICT = 1_000_000;
    private static final int NAMES_SHOWN = 5;

    private final Reference reference;
    private final ReferenceWindow window;
    private final Motif motif;
    private final String baseName;

    /** Whether the motif is a kind of CpG that one strand may have without the other, as HCG is. */
    private final boolean partOfCpg;

    private final LaneLog log;
    private final List<String> absentNames = new ArrayList<>();
    private final long[] fitsWhenShifted = new long[3];
    private String name = "";
    private int contig;
    private int length;
    private long rows;
    private long reads;
    private long missedRows;
    private long missedReads;
    private long absentRows;
    private long otherContextRows;
    private String firstMiss = "";
    private String firstPastEnd = "";

    ReferenceCheck(Reference reference, Motif motif, LaneLog log) {
        this.reference = reference;
        this.motif = motif;
        baseName = motif.base() == 'A' ? "adenine" : "cytosine";
        partOfCpg = !motif.isCpg() && motif.shareIn(Motif.CG) == Motif.Share.ALL;
        this.log = log;
        window = new ReferenceWindow(reference);
    }

    /** Moves to a contig, and returns its length, or 0 if the reference lacks it. */
    int startContig(String contigName) {
        if (rows >= ROWS_FOR_EARLY_VERDICT) {
            requireFit();
        }
        name = contigName;
        contig = reference.indexOf(name);
        length = contig < 0 ? 0 : reference.contigs().get(contig).length();
        if (contig < 0 && absentNames.size() < NAMES_SHOWN) {
            absentNames.add(name);
        }
        return length;
    }

    /** Keeps the rows that fit, and sets the strand of those without one. */
    void filter(Rows batch) {
        int count = batch.size;
        batch.size = 0;
        if (contig < 0) {
            absentRows += count;
            return;
        }
        for (int i = 0; i < count; i++) {
            int position = batch.position[i];
            byte strand = batch.strand[i];
            window.cover(contig, position, position + 1);
            if (rows++ < EVIDENCE_ROWS) {
                gatherEvidence(position, strand);
            }
            reads += batch.depth[i];
            if (!isOnBase(position, strand)) {
                miss(position, batch.depth[i]);
            } else if (!inMotif(position, strand)) {
                otherContextRows++;
            } else {
                byte known = strand == Strand.NONE ? window.strand(position, motif.base()) : strand;
                batch.add(position, batch.methylated[i], batch.depth[i], known);
            }
        }
    }

    /** Refuses the file, or logs what was dropped. */
    void finish() {
        if (rows == 0 && absentRows > 0) {
            List<String> theirs = reference.contigs().stream()
                    .limit(NAMES_SHOWN)
                    .map(Contig::name)
                    .toList();
            throw new InputException(
                    log.file(),
                    "none of its contigs is in " + reference.path() + ": it has " + String.join(", ", absentNames)
                            + ", but the reference has " + String.join(", ", theirs));
        }
        requireFit();
        log.drop("rows_on_contigs_not_in_reference", absentRows);
        log.drop("rows_not_on_reference_" + baseName + "s", missedRows);
        log.drop("rows_in_other_contexts", otherContextRows);
        if (absentRows > 0) {
            log.warn("dropped " + absentRows + " rows on contigs that the reference lacks, such as "
                    + String.join(", ", absentNames));
        }
        if (missedRows > 0) {
            log.warn("dropped " + missedRows + " rows that are not on " + (motif.base() == 'A' ? "an " : "a ")
                    + baseName + " of the reference" + examples());
        }
    }

    private boolean isOnBase(int position, byte strand) {
        byte found = window.strand(position, motif.base());
        return strand == Strand.NONE ? found != Strand.NONE : found == (strand == Strand.BOTTOM ? strand : Strand.TOP);
    }

    private boolean inMotif(int position, byte strand) {
        return window.matches(motif, position, window.base(position) != motif.base())
                && !(partOfCpg && strand == CountSink.MERGED && !window.matches(motif, position + 1, true));
    }

    private void gatherEvidence(int position, byte strand) {
        for (int shift = -1; shift <= 1; shift++) {
            if (isOnBase(position + shift, strand)) {
                fitsWhenShifted[shift + 1]++;
            }
        }
    }

    private void miss(int position, int depth) {
        missedRows++;
        missedReads += depth;
        if (position >= length && firstPastEnd.isEmpty()) {
            firstPastEnd = "; " + name + ":" + (position + 1) + " is past that contig's end, at " + length;
        } else if (position < length && firstMiss.isEmpty()) {
            firstMiss = "; at " + name + ":" + (position + 1) + " it has " + (char) window.base(position);
        }
    }

    private String examples() {
        return firstMiss + firstPastEnd;
    }

    private void requireFit() {
        if (missedRows <= MAX_MISSES * rows || missedReads <= MAX_MISSES * reads) {
            return;
        }
        long sampled = Math.min(rows, EVIDENCE_ROWS);
        int best = fitsWhenShifted[0] > fitsWhenShifted[2] ? 0 : 2;
        String verdict = fitsWhenShifted[best] >= (1 - MAX_MISSES) * sampled
                ? percent(fitsWhenShifted[best], sampled) + " would be if they were one base "
                        + (best == 0 ? "lower" : "higher")
                        + ", so the file is shifted: 0-based and 1-based positions are mixed up. Check --format"
                : "A shift of one base does not help, so the file is probably of another assembly";
        throw new InputException(
                log.file(),
                missedRows + " of " + rows + " positions (" + percent(missedRows, rows) + ") are not " + baseName
                        + "s in the reference " + reference.path() + examples() + ". " + verdict);
    }

    private static String percent(long part, long whole) {
        return String.format(Locale.ROOT, "%.1f%%", 100.0 * part / whole);
    }
}
