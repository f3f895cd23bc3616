package org.evimeth.counts.formats;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a column of a table can be, with the names that plainly say so. */
enum ColumnRole {
    CHROM("#?(chr|chrom|chromosome|contig|scaffold|seqnames?)(_name)?"),
    /** The cytosine, counted from 1. */
    POSITION("pos|position|base"),
    /** The cytosine, counted from 0. */
    START("(chrom_?)?start"),
    /** The last base, counted from 1. */
    END("(chrom_?)?end"),
    STRAND("strand"),
    CONTEXT("context"),
    METHYLATED(Parts.COUNT_OF + "(m|mc|" + Parts.MARK + ")" + Parts.READS + "|numcs"),
    UNMETHYLATED(Parts.COUNT_OF + "(u|(un|non)_?" + Parts.MARK + ")" + Parts.READS + "|numts"),
    DEPTH("(total_?|read_)?(n|cov|coverage|depth|total|reads|called_sites)" + Parts.READS),
    PERCENT(Parts.level("%|percent|percentage|pct")),
    FRACTION(Parts.level("fraction|frequency|ratio|beta|level"));

    /** The roles that give reads, and not the site. */
    static final Set<ColumnRole> COUNTS = Collections.unmodifiableSet(EnumSet.range(METHYLATED, FRACTION));

    private final Pattern names;

    private static final class Parts {
        static final String MARK = "(meth|methyl|methylated|mod|modified)";
        static final String READS = "(_?(reads?|counts?|cs?|calls?))?";
        static final String COUNT_OF = "((n|num|count|number|reads?|calls?|called_sites)_?)?";

        static String level(String units) {
            String mark = "(" + MARK + "|methylation)";
            return "(" + mark + "_?)?(" + units + ")(_?" + mark + ")?";
        }
    }

    ColumnRole(String names) {
        this.names = Pattern.compile(names);
    }

    /** Whether a header's name, in any letter case, says that its column has this role. */
    boolean isNamed(String name) {
        return names.matcher(spelling(name)).matches();
    }

    /** In lower case, with underscores between its words. */
    static String spelling(String name) {
        return name.toLowerCase(Locale.ROOT).replace(' ', '_').replace('.', '_').replace('-', '_');
    }

    /** The one column whose name says this role; -1 if none or several do. */
    int in(List<String> header) {
        int[] found = IntStream.range(0, header.size())
                .filter(field -> isNamed(header.get(field)))
                .toArray();
        return found.length == 1 ? found[0] : -1;
    }

    /** As it is spelt in {@code --columns}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
