package org.evimeth;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** What a simulated study planted, for scoring a BED file of calls. */
public final class Truth {
    /** For each contig, the changed CpGs and the number of the planted region that each belongs to. */
    private final Map<String, NavigableMap<Integer, Integer>> changed = new HashMap<>();

    private int regions;
    private int sites;

    /**
     * How calls compare with the truth.
     *
     * @param fdp the share of calls that hold no changed CpG; 0 without calls
     * @param recall the share of planted regions with a changed CpG in some call
     * @param siteRecall the share of changed CpGs in some call; the recall of a file of single sites
     * @param pieces calls per planted region that was found; 1 when none is split
     */
    public record Score(int calls, int falseCalls, double fdp, double recall, double siteRecall, double pieces) {}

    private Truth(Path study, Predicate<String> groups) {
        for (String[] site : rows(study.resolve("truth_sites.tsv"))) {
            if (groups.test(site[3])) {
                changed.computeIfAbsent(site[0], contig -> new TreeMap<>()).put(Integer.parseInt(site[1]), -1);
                sites++;
            }
        }
        for (String[] region : rows(study.resolve("truth.bed"))) {
            if (groups.test(region[4])) {
                inside(region).replaceAll((position, unset) -> regions);
                regions++;
            }
        }
    }

    /** The differences between {@code treatment} and {@code control} in the study's folder. */
    public static Truth of(Path study) {
        return of(study, "treatment");
    }

    /** The differences between one group and {@code control}. */
    public static Truth of(Path study, String group) {
        return new Truth(study, group::equals);
    }

    /** The differences between any two groups. */
    public static Truth between(Path study, String one, String other) {
        return new Truth(study, group -> group.equals(one) || group.equals(other));
    }

    /** The places where any group differs. */
    public static Truth ofAnyGroup(Path study) {
        return new Truth(study, group -> true);
    }

    /** Scores sites or regions; only the first three columns are read. */
    public Score score(Path bed) {
        List<String[]> calls = rows(bed);
        Set<Integer> foundRegions = new HashSet<>();
        Set<String> foundSites = new HashSet<>();
        int falseCalls = 0;
        int pieces = 0;
        for (String[] call : calls) {
            Map<Integer, Integer> held = inside(call);
            falseCalls += held.isEmpty() ? 1 : 0;
            pieces += Set.copyOf(held.values()).size();
            foundRegions.addAll(held.values());
            held.keySet().forEach(position -> foundSites.add(call[0] + ":" + position));
        }
        return new Score(
                calls.size(),
                falseCalls,
                ratio(falseCalls, calls.size()),
                ratio(foundRegions.size(), regions),
                ratio(foundSites.size(), sites),
                ratio(pieces, foundRegions.size()));
    }

    private Map<Integer, Integer> inside(String[] bed) {
        return changed.getOrDefault(bed[0], new TreeMap<>()).subMap(Integer.parseInt(bed[1]), Integer.parseInt(bed[2]));
    }

    private static double ratio(int part, int whole) {
        return whole == 0 ? 0 : (double) part / whole;
    }

    private static List<String[]> rows(Path file) {
        try {
            return Files.readAllLines(file).stream()
                    .filter(line -> !line.isBlank() && !line.matches("(#|track |browser ).*"))
                    .map(line -> line.split("\t"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
