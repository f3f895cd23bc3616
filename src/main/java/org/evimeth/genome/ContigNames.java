package org.evimeth.genome;

import java.util.Comparator;

/** Which contig names mean the same sequence, and the order in which people expect to see them. */
public final class ContigNames {
    /** Runs of digits compare as numbers, so that chr2 comes before chr10. A {@code chr} prefix is ignored. */
    public static final Comparator<String> NATURAL_ORDER = (a, b) -> {
        int order = compareNaturally(key(a), key(b));
        return order != 0 ? order : a.compareTo(b);
    };

    private ContigNames() {}

    /** A key that is equal for aliases: {@code 1}, {@code chr1} and {@code Chr1}; {@code MT} and {@code chrM}. */
    public static String key(String name) {
        String bare = hasPrefix(name) ? name.substring(3) : name;
        return bare.equals("M") || bare.equals("Mt") ? "MT" : bare;
    }

    private static boolean hasPrefix(String name) {
        return name.length() > 3
                && (name.charAt(0) == 'c' || name.charAt(0) == 'C')
                && name.regionMatches(true, 1, "hr", 0, 2);
    }

    private static int compareNaturally(String a, String b) {
        int i = 0;
        int j = 0;
        while (i < a.length() && j < b.length()) {
            int digitsA = digitsAt(a, i);
            int digitsB = digitsAt(b, j);
            if (digitsA > 0 && digitsB > 0 && digitsA != digitsB) {
                return digitsA - digitsB;
            }
            if (a.charAt(i) != b.charAt(j)) {
                return a.charAt(i) - b.charAt(j);
            }
            i++;
            j++;
        }
        return (a.length() - i) - (b.length() - j);
    }

    private static int digitsAt(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end - start;
    }
}
