package org.evimeth.output.report;

import java.util.List;
import org.evimeth.output.encoding.Decimals;

/** Numbers and names as a reader sees them, in any locale. A number that is not finite is a dash. */
final class Wording {
    static final String MISSING = "–";

    private static final String MINUS = "−";
    private static final int LONGEST_NAME = 48;

    private Wording() {}

    /** With commas between thousands. */
    static String count(long value) {
        StringBuilder digits = new StringBuilder().append(value);
        for (int at = digits.length() - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** As in "no regions", "1 region" and "2 regions". */
    static String count(long value, String noun) {
        return (value == 0 ? "no" : count(value)) + " " + noun + (value == 1 ? "" : "s");
    }

    static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return MISSING;
        }
        long unit = (long) Math.pow(10, decimals);
        long scaled = Math.round(Math.abs(value) * unit);
        String fraction =
                decimals == 0 ? "" : "." + Long.toString(unit + scaled % unit).substring(1);
        return (value < 0 && scaled > 0 ? MINUS : "") + count(scaled / unit) + fraction;
    }

    /** With no trailing zeros, to twelve decimals. */
    static String plain(double value) {
        int decimals = 0;
        for (double rest = value;
                decimals < 12 && Math.abs(rest - Math.rint(rest)) > 1e-6 * Math.abs(rest);
                rest *= 10) {
            decimals++;
        }
        return fixed(value, decimals);
    }

    /** A length, as in "980 bp", "12.3 kb" and "1.5 Mb". */
    static String bases(long length) {
        if (length < 1000) {
            return length + " bp";
        }
        return length < 999_950 ? fixed(length / 1e3, 1) + " kb" : fixed(length / 1e6, 1) + " Mb";
    }

    static String signed(double value, int decimals) {
        return (value > 0 ? "+" : "") + fixed(value, decimals);
    }

    /** A difference in percentage points. A small one, as a trend's is for one unit, keeps two digits. */
    static String points(double fraction, int decimals) {
        double size = Math.abs(100 * fraction);
        return signed(
                100 * fraction, size > 0 && size < 1 ? (int) Math.min(8, 1 - Math.floor(Math.log10(size))) : decimals);
    }

    static String percent(double fraction, int decimals) {
        return Double.isFinite(fraction) ? fixed(100 * fraction, decimals) + "%" : MISSING;
    }

    /** A probability from its natural log, rounded up to two digits. It stops at 1e-300. */
    static String probability(double log) {
        if (!Double.isFinite(log)) {
            return MISSING;
        }
        double log10 = Math.max(log, Decimals.LOG_LEAST_PROBABILITY) / Math.log(10);
        long exponent = (long) Math.floor(log10);
        double digits = Math.ceil(10 * Math.pow(10, log10 - exponent) - 1e-9) / 10;
        if (digits >= 10) {
            digits = 1;
            exponent++;
        }
        return exponent >= -3 ? plain(digits * Math.pow(10, (double) exponent)) : fixed(digits, 1) + "e" + exponent;
    }

    /** A name short enough for a sentence. */
    static String name(String name) {
        return shortened(name, LONGEST_NAME);
    }

    /** Cuts out the middle, since names often differ only at their ends. */
    static String shortened(String name, int most) {
        if (name.codePointCount(0, name.length()) <= most) {
            return name;
        }
        return name.substring(0, name.offsetByCodePoints(0, most / 2)) + "…"
                + name.substring(name.offsetByCodePoints(name.length(), -(most - 1) / 2));
    }

    /** As in "a, b and c", or "a, b and 7 more". */
    static String list(List<String> items, int most) {
        if (items.size() > most) {
            return String.join(", ", items.subList(0, most)) + " and " + count(items.size() - most) + " more";
        }
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** A 0-based, half-open range as a genome browser takes it: from 1, inclusive. */
    static String place(String contig, int start, int end) {
        return name(contig) + ":" + count(start + 1L) + (end > start + 1 ? "-" + count(end) : "");
    }
}
