package org.evimeth.output.tracks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.evimeth.output.tables.Direction;

/**
 * A bigWig and how browsers should draw it.
 *
 * @param signal its values
 * @param name safe in a file name, and distinct from the run's other tracks
 * @param label for people
 * @param colour of positive values, as red, green and blue with commas
 */
record Track(Signal signal, String name, String label, String colour) {
    private static final int LONGEST_NAME = 64;

    Track {
        label = plain(label);
    }

    /** The run's four bigWigs, in the order in which browsers show them. */
    static List<Track> all(String control, String treatment, String measured) {
        List<Track> tracks = new ArrayList<>();
        String hyper = Direction.HYPER.rgb();
        tracks.add(new Track(Signal.DELTA, "delta", "delta: " + treatment + " minus " + control, hyper));
        tracks.add(new Track(Signal.EVIDENCE, "evidence", "evidence: signed log e-value", hyper));
        Set<String> taken = new HashSet<>(List.of("delta", "evidence"));
        // Bluish green and reddish purple, from the same palette as the directions.
        tracks.add(new Track(
                Signal.CONTROL_LEVEL, claim(control, "control", taken), control + " " + measured, "0,158,115"));
        tracks.add(new Track(
                Signal.TREATMENT_LEVEL,
                claim(treatment, "treatment", taken),
                treatment + " " + measured,
                "204,121,167"));
        return tracks;
    }

    /** A group's name in portable characters, with its role added until it is free even where case is ignored. */
    private static String claim(String group, String role, Set<String> taken) {
        String safe = portable(group);
        String name = safe.replace("_", "").isEmpty() ? role : safe.substring(0, Math.min(safe.length(), LONGEST_NAME));
        while (!taken.add(name.toLowerCase(Locale.ROOT))) {
            name += "_" + role;
        }
        return name;
    }

    /** The text with an underscore for each character that is not a letter, digit, dot or hyphen of ASCII. */
    static String portable(String text) {
        return text.replaceAll("[^A-Za-z0-9.-]", "_");
    }

    /**
     * The text without what could end a hub's line, continue it or be read as markup. Escapes would not do: a hub has
     * none, and igv.js shows the labels of a session as HTML.
     */
    static String plain(String text) {
        return text.replaceAll("[^\\p{L}\\p{N} .,:;()+/-]", "_");
    }

    String suffix() {
        return "." + name + ".bw";
    }

    /** The bottom of the scale. Its top is 1. */
    int lowest() {
        return signal == Signal.DELTA ? -1 : 0;
    }

    /** Whether the browser should fit the scale to the values in view. */
    boolean autoScale() {
        return signal == Signal.EVIDENCE;
    }
}
