package org.evimeth.counts.ingest;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.evimeth.counts.Mark;
import org.evimeth.counts.Modification;
import org.evimeth.counts.store.CountStore;
import org.evimeth.counts.store.StoreInfo;
import org.evimeth.counts.store.StrandState;
import org.evimeth.io.InputException;
import org.evimeth.io.Progress;

/** Checks that the sites of several samples or lanes mean the same thing, before they are joined by position. */
public final class StrandCheck {
    private static final String REMEDY = "give --reference, without --no-merge-strands, to merge them all";

    private StrandCheck() {}

    /**
     * Refuses mixed contexts, and merged strands beside separate ones. Warns where the inputs leave that in doubt.
     *
     * @param names what to call each store in a message
     */
    public static void require(List<String> names, List<CountStore> counts, Progress progress) {
        List<StoreInfo> stores = counts.stream().map(CountStore::info).toList();
        Map<StrandState, String> example = new EnumMap<>(StrandState.class);
        for (int i = 0; i < stores.size(); i++) {
            if (!stores.get(i).context().equals(stores.get(0).context())) {
                throw new InputException(
                        "'" + names.get(0) + "' holds " + stores.get(0).context() + " sites but '" + names.get(i)
                                + "' holds " + stores.get(i).context() + "; use one --context for all");
            }
            example.putIfAbsent(stores.get(i).strands(), "'" + names.get(i) + "'");
        }
        warnOfMixedMarks(names, stores, progress);
        String merged = example.get(StrandState.MERGED);

        String unmerged = example.getOrDefault(StrandState.SEPARATE, example.get(StrandState.LOOKS_UNMERGED));
        if (merged != null && unmerged != null) {
            throw new InputException(merged + " has its strands merged but " + unmerged
                    + " has a row for each strand, so their sites do not match; " + REMEDY);
        }
        if (stores.get(0).context().isCpg() && (merged != null || unmerged != null)) {
            judgeUnknown(names, counts, progress);
        }
    }

    /** Holds each sample without strands against the one that has most sites among those whose state is known. */
    private static void judgeUnknown(List<String> names, List<CountStore> stores, Progress progress) {
        IntPredicate unknown = sample -> stores.get(sample).info().strands() == StrandState.UNKNOWN;
        int known = IntStream.range(0, stores.size())
                .filter(unknown.negate())
                .boxed()
                .max(Comparator.comparingLong(
                        sample -> stores.get(sample).info().sites()))
                .orElseThrow();
        boolean merged = stores.get(known).info().strands() == StrandState.MERGED;
        String other = "'" + names.get(known) + "'";
        OptionalInt odd = IntStream.range(0, stores.size())
                .filter(unknown)
                .filter(sample ->
                        StrandEvidence.of(stores.get(sample), stores.get(known)).showsBothStrands() == merged)
                .findFirst();
        if (odd.isPresent()) {
            progress.warning("'" + names.get(odd.getAsInt())
                    + (merged
                            ? "' has sites on both bases of CpGs but " + other + " has its strands merged"
                            : "' looks strand-merged but " + other + " has a row for each strand")
                    + ", so their sites may not match; " + REMEDY);
        } else if (merged) {
            IntStream.range(0, stores.size())
                    .filter(unknown)
                    .findFirst()
                    .ifPresent(sample -> progress.notice("'" + names.get(sample)
                            + "' gives no strands; it has no sites at neighbouring bases, so it is taken to be"
                            + " merged like "
                            + other));
        }
    }

    /** Bisulphite data is recorded as 5mC but measures the sum, so those two may stand side by side. */
    private static void warnOfMixedMarks(List<String> names, List<StoreInfo> stores, Progress progress) {
        Map<Modification, String> example = new EnumMap<>(Modification.class);
        for (int i = 0; i < stores.size(); i++) {
            Mark mark = stores.get(i).mark();
            if (stores.get(i).origin().reading() != null) {
                example.putIfAbsent(
                        mark.modification() == Modification.SUM ? Modification.MC : mark.modification(),
                        "'" + names.get(i) + "' holds " + mark);
            }
        }
        if (example.size() > 1) {
            progress.warning(String.join(" but ", example.values()) + "; use one --modification for all");
        }
    }
}
