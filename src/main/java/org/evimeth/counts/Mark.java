package org.evimeth.counts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.evimeth.genome.Motif;
import org.jspecify.annotations.Nullable;

/** Internal: what a study measures, which is a modification at the sites of a motif. */
public record Mark(Modification modification, Motif motif) {
    /**
     * The names of modifications in MM tags, modkit, MethBat and modbam2bed: SAM's letters, ChEBI numbers and words.
     */
    private static final Map<String, Modification> CODES = Map.ofEntries(
            Map.entry("m", Modification.MC),
            Map.entry("27551", Modification.MC),
            Map.entry("5mC", Modification.MC),
            Map.entry("h", Modification.HMC),
            Map.entry("76792", Modification.HMC),
            Map.entry("5hmC", Modification.HMC),
            Map.entry("C", Modification.SUM),
            Map.entry("modC", Modification.SUM),
            Map.entry("a", Modification.M6A),
            Map.entry("28871", Modification.M6A),
            Map.entry("6mA", Modification.M6A),
            Map.entry("21839", Modification.M4C),
            Map.entry("4mC", Modification.M4C));

    /** What these options measure. */
    public static Mark of(ReadOptions options) {
        String motif = options.motif();
        return new Mark(options.modification(), motif == null ? Motif.of(options.context()) : Motif.named(motif));
    }

    /** The modification that a producer's code stands for; null for one that cannot be chosen. */
    public static @Nullable Modification ofCode(String code) {
        return CODES.get(code);
    }

    /** For a file that lacks the wanted modification: the codes that it has, and the option that reads each. */
    public static String advice(Collection<String> codes) {
        List<String> parts = new ArrayList<>();
        for (String code : new TreeSet<>(codes)) {
            Modification found = ofCode(code);
            parts.add("'" + code + "' (" + (found == null ? "not supported" : "give --modification " + found) + ")");
        }
        return "its modification code" + (parts.size() == 1 ? " is " : "s are ") + String.join(" and ", parts);
    }

    /** What to call a site, before the word "site": {@code CpG}, {@code GCH}, {@code CpG 5hmC}, {@code GATC 6mA}. */
    public String site() {
        boolean usual = modification == Modification.MC || modification == Modification.SUM;
        return usual && motif.bases().length() > 1 ? place() : (place() + " " + modificationName()).strip();
    }

    /** As in {@code 5mC at CpG}, {@code 6mA at GATC} or {@code 6mA}. */
    @Override
    public String toString() {
        return modificationName() + (place().isEmpty() ? "" : " at " + place());
    }

    /** The options that choose this motif. */
    public String motifOption() {
        return (motif.context() == null ? "--motif " : "--context ") + motif;
    }

    private String modificationName() {
        return modification == Modification.SUM ? "5mC+5hmC" : modification.toString();
    }

    private String place() {
        return motif.isCpg() ? "CpG" : motif.bases().length() == 1 ? "" : motif.bases();
    }
}
