package org.evimeth.genome;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evimeth.io.TextLines;

/**
 * Reads the bases that a VCF file's rows change. Only five columns matter, and dbSNP has a billion rows, so no record
 * is made of them.
 */
final class VcfRows {
    private static final int COLUMNS = 5;
    private static final Pattern BASES = Pattern.compile("[ACGTNacgtn]+");
    private static final Pattern ROW =
            Pattern.compile("[^\t]+\t(\\d{1,10})\t([^\t]+)\t([ACGTN]+)\t[ACGTN.*<][^\t]*(\t[^\t]*){3}(\t.*)?");

    private final TextLines lines;
    private long skipped;

    VcfRows(TextLines lines) {
        this.lines = lines;
    }

    /** Whether a line is VCF's header or one of its rows. A BED row of alleles has an end where VCF has an ID. */
    static boolean isVcf(String line) {
        if (line.startsWith("##fileformat=VCF") || line.startsWith("#CHROM\tPOS\tID")) {
            return true;
        }
        Matcher row = ROW.matcher(line);
        if (!row.matches()) {
            return false;
        }
        long span =
                row.group(2).matches("\\d{1,10}") ? Long.parseLong(row.group(2)) - Long.parseLong(row.group(1)) : -1;
        return span < 0 || span > row.group(3).length();
    }

    /** The rows without an allele of plain bases: reference blocks and structural variants. */
    long skipped() {
        return skipped;
    }

    /** Passes on what each allele changes, without the bases that it shares with REF. An insertion has no length. */
    void take(String line, Consumer<Interval> sink) {
        if (line.isBlank() || line.startsWith("#")) {
            return;
        }
        String[] cells = line.split("\t", COLUMNS + 1);
        if (cells.length < COLUMNS || cells[0].isEmpty()) {
            throw lines.error("a VCF row needs CHROM, POS, ID, REF and ALT, separated by tabs");
        }
        String reference = cells[3];
        if (reference.isEmpty() || !reference.chars().allMatch(Character::isLetter)) {
            throw lines.error("REF is not a run of bases");
        }
        int start = position(cells[1], reference.length()) - 1;
        boolean any = false;
        for (String allele : cells[4].split(",", -1)) {
            if (start >= 0 && BASES.matcher(allele).matches() && !allele.equalsIgnoreCase(reference)) {
                int shared = 0;
                while (reference.regionMatches(true, shared, allele, shared, 1)) {
                    shared++;
                }
                int end = reference.length();
                for (int other = allele.length();
                        end > shared && other > shared && reference.regionMatches(true, end - 1, allele, other - 1, 1);
                        other--) {
                    end--;
                }
                sink.accept(new Interval(cells[0], start + shared, start + end, ""));
                any = true;
            }
        }
        skipped += any ? 0 : 1;
    }

    private int position(String text, int bases) {
        try {
            int position = Integer.parseInt(text);
            if (position >= 0 && position <= Integer.MAX_VALUE - bases) {
                return position;
            }
        } catch (NumberFormatException notAnInteger) {
            // Reported below, like a negative number.
        }
        throw lines.error("POS is not a whole number from 1 to " + Integer.MAX_VALUE);
    }
}
