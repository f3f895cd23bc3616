package org.evimeth.study;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Spells the names of groups in characters that every file system takes. */
final class FileNames {
    private static final Pattern UNSAFE = Pattern.compile("[^\\w.-]");

    private FileNames() {}

    /** With an underscore for each other character. */
    static String portable(String name) {
        return UNSAFE.matcher(name).replaceAll("_");
    }

    /** A spelling that keeps these names apart in any letter case: IFNα becomes IFNalpha, and CD4+ becomes CD4plus. */
    static UnaryOperator<String> distinct(List<String> names) {
        Map<String, String> spelt = new HashMap<>();
        Set<String> taken = new HashSet<>();
        for (String name : names) {
            String stem = portable(UNSAFE.matcher(name)
                    .replaceAll(unsafe -> inWords(unsafe.group().codePointAt(0))));
            String free = stem;
            for (int copy = 2; !taken.add(free.toLowerCase(Locale.ROOT)); copy++) {
                free = stem + "_" + copy;
            }
            spelt.put(name, free);
        }
        return name -> spelt.getOrDefault(name, portable(name));
    }

    /** The telling word of Unicode's name for a character. */
    private static String inWords(int character) {
        String name =
                Objects.requireNonNullElse(Character.getName(character), "_").replaceAll(" (SIGN|MARK|WITH .*)$", "");
        return Character.isWhitespace(character)
                ? "_"
                : name.substring(name.lastIndexOf(' ') + 1).toLowerCase(Locale.ROOT);
    }
}
