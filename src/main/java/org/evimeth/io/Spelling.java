package org.evimeth.io;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that a mistyped one was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** The nearest candidate, if a third of the letters or fewer are wrong, or else the only one that it begins. */
    public static Optional<String> nearest(String typed, Collection<String> candidates) {
        String word = typed.toLowerCase(Locale.ROOT);
        Comparator<String> byDistance = Comparator.comparingInt(name -> distance(word, name.toLowerCase(Locale.ROOT)));
        Optional<String> near = candidates.stream()
                .min(byDistance.thenComparing(Comparator.naturalOrder()))
                .filter(name -> 3 * distance(word, name.toLowerCase(Locale.ROOT)) <= word.length());
        var longer = candidates.stream().filter(name -> name.startsWith(word)).toList();
        return near.or(() -> longer.size() == 1 ? Optional.of(longer.get(0)) : Optional.empty());
    }

    /** The fewest insertions, deletions, substitutions and swaps of neighbours that turn one word into the other. */
    public static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int k = 0; k <= b.length(); k++) {
                if (i == 0 || k == 0) {
                    edits[i][k] = i + k;
                    continue;
                }
                int least = edits[i - 1][k - 1] + (a.charAt(i - 1) == b.charAt(k - 1) ? 0 : 1);
                least = Math.min(least, 1 + Math.min(edits[i - 1][k], edits[i][k - 1]));
                if (i > 1 && k > 1 && a.charAt(i - 1) == b.charAt(k - 2) && a.charAt(i - 2) == b.charAt(k - 1)) {
                    least = Math.min(least, edits[i - 2][k - 2] + 1);
                }
                edits[i][k] = least;
            }
        }
        return edits[a.length()][b.length()];
    }

    /** Names an option that is not among the known ones, which have their dashes, and suggests one of them. */
    public static String unknownOption(String typed, Collection<String> known) {
        String bare = typed.replaceFirst("^-+", "");
        var names = known.stream()
                .filter(name -> name.startsWith("--"))
                .map(name -> name.substring(2))
                .toList();
        return "unknown option " + typed
                + nearest(bare, names)
                        .map(name -> "; did you mean --" + name + "?")
                        .orElse("");
    }
}
