package org.evimeth.check;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.evimeth.genome.ContigNames;
import org.evimeth.study.Design;

/** Pieces of the warnings. */
final class Phrases {
    private static final int MOST_NAMES = 20;

    private Phrases() {}

    /** As in "a, b and c". A long list is cut short. */
    static String list(List<String> items) {
        if (items.size() > MOST_NAMES) {
            return String.join(", ", items.subList(0, MOST_NAMES)) + " and " + (items.size() - MOST_NAMES) + " more";
        }
        int last = items.size() - 1;
        return last == 0 ? items.get(0) : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** The samples by name, whatever the study's order, each followed by what {@code detail} gives. */
    static String samples(Design design, Collection<Integer> samples, IntFunction<String> detail) {
        return list(samples.stream()
                .sorted(Comparator.comparing(design.samples()::get, ContigNames.NATURAL_ORDER))
                .map(sample -> "'" + design.samples().get(sample) + "'" + detail.apply(sample))
                .toList());
    }

    static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }
}
