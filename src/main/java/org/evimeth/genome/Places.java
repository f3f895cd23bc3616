package org.evimeth.genome;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evimeth.io.Progress;
import org.evimeth.io.UsageException;

/** Reads the ways in which an option names part of the genome: a BED file, a range, or contigs. */
public final class Places {
    private static final Pattern RANGE = Pattern.compile("(.+):(\\d[\\d,]{0,12})(?:-(\\d[\\d,]{0,12}))?");
    private static final Pattern FILE_NAME =
            Pattern.compile("(?i).*([/\\\\].*|\\.(bed|gz|txt|tsv|csv|xlsx|vcf|bedgraph|narrowpeak|broadpeak))");

    private Places() {}

    /** Reads each of {@link #split}. A range, as in {@code chr1:1,001-2,000}, is 1-based and inclusive. */
    public static List<Interval> parse(List<String> places, String option, Progress progress) {
        List<Interval> intervals = new ArrayList<>();
        for (String place :
                places.stream().flatMap(text -> split(text).stream()).toList()) {
            Matcher range = RANGE.matcher(place);
            if (isFile(place)) {
                intervals.addAll(BedFile.read(Path.of(place), progress));
            } else {
                intervals.add(range.matches() ? range(range, option) : new Interval(place, 0, Integer.MAX_VALUE, ""));
            }
        }
        return intervals;
    }

    /** A file, or else the contigs and ranges between commas. A comma among a position's digits separates nothing. */
    public static List<String> split(String text) {
        if (Files.isRegularFile(Path.of(text))) {
            return List.of(text);
        }
        List<String> places = new ArrayList<>();
        for (String piece : text.split(",", -1)) {
            int last = places.size() - 1;
            if (last >= 0 && places.get(last).matches(".+:[-\\d,]*\\d") && piece.matches("\\d{3}([-+][\\d]*)?")) {
                places.set(last, places.get(last) + "," + piece);
            } else {
                places.add(piece.strip());
            }
        }
        return places;
    }

    private static boolean isFile(String place) {
        return FILE_NAME.matcher(place).matches() || Files.isRegularFile(Path.of(place));
    }

    private static Interval range(Matcher range, String option) {
        long first = Long.parseLong(range.group(2).replace(",", ""));
        long last =
                range.group(3) == null ? first : Long.parseLong(range.group(3).replace(",", ""));
        if (first < 1 || last < first || first > Integer.MAX_VALUE) {
            throw new UsageException(option + " " + range.group() + " is not a range; positions count from 1");
        }
        return new Interval(range.group(1), (int) first - 1, (int) Math.min(last, Integer.MAX_VALUE), "");
    }
}
