package org.evimeth.counts.alignments;

import java.util.function.Function;
import org.evimeth.counts.ReadOptions;

/**
 * What a file's producer does not say, and its first reads must show.
 *
 * @param positiveOnly whether MM tags list only the modified bases, though they mark the others as unknown
 */
record Conventions(Directionality directionality, boolean positiveOnly) {
    static final Conventions USUAL = new Conventions(Directionality.DIRECTIONAL, false);

    /** So many calls without a negative one among them are no accident. */
    static final int CALLS_TO_JUDGE = 30;

    /** Learns them from trial counts of some reads, whose tallies are thrown away. */
    static Conventions of(AlignmentKind kind, Function<Conventions, CallTally> trial) {
        return switch (kind) {
            case BISULFITE -> new Conventions(trial.apply(USUAL).directionality(), false);
            case MODBAM -> new Conventions(Directionality.DIRECTIONAL, listsOnlyPositives(trial));
            default -> USUAL;
        };
    }

    /** The options of a trial. A sorted file starts in repeats, where the user's filters might leave no read. */
    static ReadOptions unfiltered(ReadOptions options) {
        return ReadOptions.builder()
                .reference(options.reference())
                .context(options.context())
                .motif(options.motif())
                .modification(options.modification())
                .minMapq(0)
                .duplicates(ReadOptions.Duplicates.KEEP)
                .keepImproperPairs(true)
                .build();
    }

    /** A fully methylated control has no negative call either, but it lists nearly every site. */
    private static boolean listsOnlyPositives(Function<Conventions, CallTally> trial) {
        CallTally listed = trial.apply(USUAL);
        return listed.negativeCalls == 0
                && listed.positiveCalls >= CALLS_TO_JUDGE
                && trial.apply(new Conventions(Directionality.DIRECTIONAL, true)).negativeCalls > listed.positiveCalls;
    }
}
