package org.evimeth.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evimeth.genome.Interval;
import org.evimeth.genome.Place;
import org.evimeth.genome.Places;
import org.evimeth.io.InputException;
import org.evimeth.io.Progress;
import org.evimeth.io.TextLines;
import org.evimeth.io.UsageException;

/** Reads places as {@link Places} does, and also the forms of GATK: {@code chr1:1001+}, and files that list places. */
final class PlaceReader {
    private static final Pattern LIST_FILE = Pattern.compile("(?i).*\\.(list|intervals|interval_list)(\\.gz)?");
    private static final Pattern OPEN_RANGE = Pattern.compile("(.+:\\d[\\d,]*)\\+");
    private static final Pattern BROKEN_RANGE = Pattern.compile(".*:([-\\d].*)?");

    /** Contig, start, end, strand and name. The strand tells it from a BED row, which counts from 0. */
    private static final Pattern PICARD_ROW = Pattern.compile("([^\t]+)\t(\\d{1,10})\t(\\d{1,10})\t[-+](\t[^\t]*)?");

    private PlaceReader() {}

    static List<Place> read(List<String> texts, String option, Progress progress) {
        List<Place> places = new ArrayList<>();
        for (String text : texts.stream()
                .flatMap(several -> Places.split(several).stream())
                .toList()) {
            places.add(new Place(
                    option,
                    text,
                    LIST_FILE.matcher(text).matches() ? list(Path.of(text), option) : one(text, option, progress)));
        }
        return places;
    }

    private static List<Interval> one(String place, String option, Progress progress) {
        Matcher open = OPEN_RANGE.matcher(place);
        List<Interval> intervals = Places.parse(
                List.of(open.matches() ? open.group(1) + "-" + Integer.MAX_VALUE : place), option, progress);
        Interval first = intervals.get(0);
        // A range that does not parse comes back as a whole contig, which would match nothing.
        if (first.end() == Integer.MAX_VALUE
                && BROKEN_RANGE.matcher(first.contig()).matches()
                && !open.matches()) {
            throw new UsageException(option + " " + place + " is not a range such as chr1:1001-2000");
        }
        return intervals;
    }

    private static List<Interval> list(Path file, String option) {
        List<Interval> intervals = new ArrayList<>();
        try (TextLines lines = TextLines.open(file)) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                String text = line.strip();
                if (text.isEmpty() || text.startsWith("#") || text.startsWith("@")) {
                    continue;
                }
                try {
                    intervals.addAll(row(text, option, lines));
                } catch (UsageException e) {
                    throw lines.error(String.valueOf(e.getMessage()));
                }
            }
        }
        if (intervals.isEmpty()) {
            throw new InputException(file, "holds no intervals");
        }
        return intervals;
    }

    private static List<Interval> row(String text, String option, TextLines lines) {
        Matcher picard = PICARD_ROW.matcher(text);
        if (picard.matches()) {
            return one(picard.group(1) + ":" + picard.group(2) + "-" + picard.group(3), option, Progress.SILENT);
        }
        if (text.chars().anyMatch(Character::isWhitespace)) {
            throw lines.error("a line needs one contig or range, or Picard's contig, start, end, strand and name"
                    + " separated by tabs; a BED file's name must end in .bed");
        }
        return one(text, option, Progress.SILENT);
    }
}
