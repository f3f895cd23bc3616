package org.evimeth.call.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.evimeth.counts.store.CountStore;
import org.evimeth.counts.store.StoredContig;
import org.evimeth.genome.Contig;
import org.evimeth.genome.ContigNames;
import org.evimeth.genome.Interval;
import org.evimeth.io.InputException;
import org.evimeth.io.Progress;

/** Settles a study's contigs: one name for each, whatever the samples call it, with its length and its place. */
public final class ContigCatalogue {
    private static final int NAMES_SHOWN = 8;

    /** What the samples so far say of one contig. */
    private static final class Sighting {
        private Contig merged;
        private String lastName;
        private int lastSample = -1;

        Sighting(Contig first) {
            merged = first;
            lastName = first.name();
        }

        void add(int sample, Contig contig) {
            if (contig.length() > merged.length() || !contig.name().equals(lastName)) {
                merged = merge(merged, contig);
                lastName = contig.name();
            }
            lastSample = sample;
        }
    }

    private ContigCatalogue() {}

    /**
     * The contigs that have sites or given regions. Those of the reference come first, with its names and in its order.
     * The others follow in natural order, each under its longest alias.
     */
    public static List<Contig> of(
            List<String> samples,
            List<CountStore> stores,
            List<Contig> reference,
            List<Interval> given,
            Progress progress) {
        // The samples' own order is usually the natural one, which is then quick to sort.
        Map<String, Sighting> seen =
                new LinkedHashMap<>(2 * stores.get(0).contigs().size());
        String aliases = null;
        for (int sample = 0; sample < stores.size(); sample++) {
            for (StoredContig stored : stores.get(sample).contigs()) {
                Contig contig = new Contig(stored.name(), Math.max(stored.length(), stored.last() + 1));
                Sighting known = seen.computeIfAbsent(ContigNames.key(stored.name()), key -> new Sighting(contig));
                if (known.lastSample == sample) {
                    throw new InputException("the sample '" + samples.get(sample) + "' has sites on both '"
                            + known.lastName + "' and '" + stored.name() + "', which name the same contig");
                }
                if (aliases == null && !known.merged.name().equals(stored.name())) {
                    aliases = "'" + known.merged.name() + "' and '" + stored.name() + "'";
                }
                known.add(sample, contig);
            }
        }
        Map<String, Contig> found = new LinkedHashMap<>(2 * seen.size());
        seen.forEach((key, sighting) -> found.put(key, sighting.merged));
        if (aliases != null) {
            progress.notice("The samples name their contigs differently; names such as " + aliases
                    + " are taken to be the same contig");
        }
        requireOverlap(given, List.copyOf(found.values()), "--regions");
        for (Interval region : given) {
            found.merge(
                    ContigNames.key(region.contig()),
                    new Contig(region.contig(), region.end()),
                    (known, added) -> new Contig(known.name(), Math.max(known.length(), added.length())));
        }
        return ordered(found, reference);
    }

    /** The first few names, for a message. */
    public static String sample(List<String> names) {
        TreeSet<String> sorted = new TreeSet<>(ContigNames.NATURAL_ORDER);
        sorted.addAll(names);
        String shown = String.join(", ", sorted.stream().limit(NAMES_SHOWN).toList());
        return sorted.size() > NAMES_SHOWN ? shown + " and " + (sorted.size() - NAMES_SHOWN) + " more" : shown;
    }

    /** Whether any of the intervals lies on one of the contigs. */
    public static boolean overlap(List<Interval> intervals, List<Contig> contigs) {
        Map<String, Integer> index = index(contigs);
        return intervals.stream().anyMatch(interval -> index.containsKey(ContigNames.key(interval.contig())));
    }

    /** Each contig's place in the list, by {@link ContigNames#key}. */
    public static Map<String, Integer> index(List<Contig> contigs) {
        Map<String, Integer> index = new HashMap<>(2 * contigs.size());
        for (Contig contig : contigs) {
            index.put(ContigNames.key(contig.name()), index.size());
        }
        return index;
    }

    /** Refuses intervals of which none lies on the contigs. */
    public static void requireOverlap(List<Interval> intervals, List<Contig> contigs, String option) {
        if (!intervals.isEmpty() && !overlap(intervals, contigs)) {
            throw new InputException(option + " names only contigs without sites ("
                    + sample(intervals.stream().map(Interval::contig).toList()) + "); the samples have "
                    + sample(contigs.stream().map(Contig::name).toList()));
        }
    }

    private static Contig merge(Contig a, Contig b) {
        int order = a.name().length() == b.name().length()
                ? a.name().compareTo(b.name())
                : a.name().length() - b.name().length();
        return new Contig(order >= 0 ? a.name() : b.name(), Math.max(a.length(), b.length()));
    }

    private static List<Contig> ordered(Map<String, Contig> found, List<Contig> reference) {
        List<Contig> contigs = new ArrayList<>();
        for (Contig contig : reference) {
            Contig used = found.remove(ContigNames.key(contig.name()));
            if (used != null) {
                contigs.add(new Contig(contig.name(), Math.max(contig.length(), used.length())));
            }
        }
        List<Contig> rest = new ArrayList<>(found.values());
        rest.sort(Comparator.comparing(Contig::name, ContigNames.NATURAL_ORDER));
        contigs.addAll(rest);
        return contigs;
    }
}
