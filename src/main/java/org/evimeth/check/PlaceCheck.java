package org.evimeth.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.evimeth.call.data.ContigCatalogue;
import org.evimeth.counts.store.CountStore;
import org.evimeth.counts.store.Rows;
import org.evimeth.counts.store.StoredContig;
import org.evimeth.genome.ContigNames;
import org.evimeth.genome.Interval;
import org.evimeth.genome.Place;
import org.evimeth.io.InputException;
import org.evimeth.io.Progress;

/** Names the places in {@code --intervals} and {@code --exclude} that hold no site. */
public final class PlaceCheck {
    /** Contigs end in a number where they have a dot, as {@code GL000192.1} does. */
    private static final Pattern FILE_NAME = Pattern.compile("[^:]+\\.[A-Za-z][A-Za-z0-9_]*");

    private PlaceCheck() {}

    /** Warns of each such place, and refuses one that looks like the name of a file that is missing. */
    public static void run(List<Place> places, List<CountStore> stores, Progress progress) {
        List<Place> empty = new ArrayList<>(places);
        for (int store = 0; store < stores.size() && !empty.isEmpty(); store++) {
            CountStore counts = stores.get(store);
            Map<String, Integer> contigs = new HashMap<>();
            counts.contigs().forEach(contig -> contigs.put(ContigNames.key(contig.name()), contigs.size()));
            empty.removeIf(place -> place.intervals().stream()
                    .anyMatch(interval ->
                            hasSite(counts, contigs.getOrDefault(ContigNames.key(interval.contig()), -1), interval)));
        }
        Map<String, List<String>> byOption = new LinkedHashMap<>();
        for (Place place : empty) {
            if (FILE_NAME.matcher(place.text()).matches()
                    && place.intervals().get(0).contig().equals(place.text())) {
                throw new InputException(
                        Path.of(place.text()), "no such file, and no contig has that name, for " + place.option());
            }
            byOption.computeIfAbsent(place.option(), option -> new ArrayList<>())
                    .add(place.text());
        }
        byOption.forEach((option, texts) -> progress.warning(option + " has no effect for " + Phrases.list(texts)
                + ", where no sample has a site; the contigs are "
                + ContigCatalogue.sample(
                        stores.get(0).contigs().stream().map(StoredContig::name).toList())));
    }

    /** The base before the interval counts, since a CpG is excluded by its G too. */
    private static boolean hasSite(CountStore store, int contig, Interval interval) {
        if (contig < 0) {
            return false;
        }
        int from = Math.max(0, interval.start() - 1);
        int[] starts = store.blockStarts(contig);
        int found = Arrays.binarySearch(starts, from);
        int next = found < 0 ? -found - 1 : found;
        if (next < starts.length && starts[next] < interval.end()) {
            return true;
        }
        Rows rows = new Rows();
        store.read(contig, from, interval.end(), rows);
        return rows.size > 0;
    }
}
