package org.evimeth.counts.alignments;

/** Counts the two reads of one fragment so that a cytosine which both cover counts once. */
final class MateOverlap {
    private final boolean readOneWins;
    private final Pileup pileup;
    private final Drop.Tally dropped;

    /** The rule is that of Bismark's extractor if {@code readOneWins}, and otherwise MethylDackel's. */
    MateOverlap(boolean readOneWins, Pileup pileup, Drop.Tally dropped) {
        this.readOneWins = readOneWins;
        this.pileup = pileup;
        this.dropped = dropped;
    }

    void addSingle(Calls read) {
        pileup.add(read);
    }

    void addPair(Calls first, Calls second) {
        if (readOneWins) {
            addUntilReadOne(first, second);
        } else {
            addBetterBases(first, second);
        }
    }

    /** Read 2 counts until it reaches read 1. What it has past read 1's start is adapter, and is dropped too. */
    private void addUntilReadOne(Calls first, Calls second) {
        pileup.add(first);
        boolean facing = first.start < first.end && first.reverse != second.reverse;
        for (int i = 0; i < second.size; i++) {
            int position = Calls.position(second.calls[i]);
            boolean reached = facing
                    ? (first.reverse ? position >= first.start : position < first.end)
                    : position >= first.start && position < first.end;
            if (reached) {
                dropped.add(Drop.BASES_OVERLAPPED_BY_THE_MATE, 1);
            } else {
                pileup.add(second.contig, second.calls[i]);
            }
        }
    }

    private void addBetterBases(Calls first, Calls second) {
        int j = 0;
        for (int i = 0; i < first.size; i++) {
            long call = first.calls[i];
            while (j < second.size && Calls.cytosine(second.calls[j]) < Calls.cytosine(call)) {
                pileup.add(second.contig, second.calls[j++]);
            }
            if (j < second.size && Calls.cytosine(second.calls[j]) == Calls.cytosine(call)) {
                addBetter(first.contig, call, second.calls[j++]);
            } else {
                pileup.add(first.contig, call);
            }
        }
        while (j < second.size) {
            pileup.add(second.contig, second.calls[j++]);
        }
    }

    /** Agreement raises the better quality by a fifth. Otherwise the better base keeps the difference; a tie loses. */
    private void addBetter(int contig, long one, long other) {
        long better = Calls.quality(one) >= Calls.quality(other) ? one : other;
        int high = Calls.quality(better);
        int low = Math.min(Calls.quality(one), Calls.quality(other));
        dropped.add(Drop.BASES_OVERLAPPED_BY_THE_MATE, 1);
        if (Calls.state(one) == Calls.state(other)) {
            pileup.add(contig, Calls.withQuality(better, high + high / 5));
        } else if (high > low) {
            pileup.add(contig, Calls.withQuality(better, high - low));
        } else {
            dropped.add(Drop.BASES_OVERLAPPED_BY_THE_MATE, 1);
        }
    }
}
