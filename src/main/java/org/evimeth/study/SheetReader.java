package org.evimeth.study;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.evimeth.io.InputException;
import org.evimeth.io.TextLines;
import org.evimeth.io.delimited.SplitLine;
import org.evimeth.io.delimited.Spreadsheets;

/** Reads a sample sheet as a spreadsheet or a person saves it. */
final class SheetReader {
    private static final String ONE_GROUP = "all";

    private static final List<Character> DELIMITERS = List.of(',', '\t', ';', '|', ' ');
    private static final int MAX_TITLE_LINES = 50;
    private static final int MAX_HEADER_LENGTH = 1 << 18;

    private final TextLines lines;
    private final SheetColumns named;
    private final List<String> required;
    private final List<String> reserved;
    private final List<SheetRow> rows = new ArrayList<>();
    private final Map<String, Sample> samples = new LinkedHashMap<>();
    private final Map<String, Long> sampleLines = new HashMap<>();
    private final Map<Path, Long> fileLines = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final Set<String> mixedColumns = new HashSet<>();
    private List<String> header = List.of();
    private List<String> keys = List.of();
    private char delimiter;
    private boolean hasGroups;
    private long firstWithoutGroup;

    private SheetReader(TextLines lines, SheetColumns named) {
        this.named = named;
        required = named.required();
        reserved = List.of(named.sampleKey(), named.groupKey(), "file", "format");
        this.lines = lines;
    }

    static SampleSheet read(Path file, SheetColumns named) {
        try (TextLines lines = Spreadsheets.open(file, text -> namesTheColumns(text, named))) {
            return new SheetReader(lines, named).read();
        }
    }

    /** A workbook often has a page of instructions before the sheet. */
    private static boolean namesTheColumns(String text, SheetColumns named) {
        return text.lines()
                .limit(MAX_TITLE_LINES)
                .anyMatch(line -> keysOf(SplitLine.split(line, '\t').cells())
                        .containsAll(named.ungrouped().required()));
    }

    private SampleSheet read() {
        findHeader();
        for (String line = lines.next(); line != null; line = lines.next()) {
            long number = lines.lineNumber();
            if (isComment(line)) {
                continue;
            }
            List<String> cells = SplitLine.splitRow(line, delimiter, lines).filledCells();
            if (!cells.isEmpty() && !keysOf(cells).equals(keys)) {
                add(cells, number);
            }
            if (samples.size() > SampleSheet.MAX_SAMPLES) {
                throw lines.error("there are more samples than the limit of " + SampleSheet.MAX_SAMPLES);
            }
        }
        if (lines.firstLegacyLine() > 0) {
            warnings.add(lines.path() + ":" + lines.firstLegacyLine()
                    + ": the text is not UTF-8 and was read as Windows-1252; if names look wrong, save it as UTF-8");
        }
        return new SampleSheet(
                List.copyOf(samples.values()),
                new SampleSheet.Origin(
                        lines.path(), sampleLines, fileLines, List.copyOf(warnings), named, List.copyOf(rows)));
    }

    /** A sample may be called {@code #1}, so a comment that could be a row is not skipped in silence. */
    private boolean isComment(String line) {
        if (!line.stripLeading().startsWith("#")) {
            return false;
        }
        if (delimiter != ' ' && SplitLine.split(line, delimiter).filledCells().size() >= Math.max(2, required.size())) {
            warnings.add(lines.path() + ":" + lines.lineNumber() + ": skipped this row, as it starts with #");
        }
        return true;
    }

    /** The header is the first line that some delimiter splits into the required names; titles may come before it. */
    private void findHeader() {
        List<String> closest = List.of();
        long closestLine = 0;
        long mostFound = -1;
        for (String line = lines.next(); line != null && lines.lineNumber() <= MAX_TITLE_LINES; line = lines.next()) {
            if (line.length() > MAX_HEADER_LENGTH) {
                throw lines.error("the line has " + line.length() + " characters, so this is not a sample sheet");
            }
            for (char candidate : DELIMITERS) {
                boolean commented = line.startsWith("#");
                header = SplitLine.split(commented ? line.substring(1) : line, candidate)
                        .filledCells();
                keys = keysOf(header);
                long found = required.stream().filter(keys::contains).count();
                // A comment that merely mentions the words is not a header, and neither is a title that has one of
                // them.
                boolean prose = candidate == ' ' && required.size() == 1;
                if (found == required.size() && !prose && !(commented && !reserved.contains(keys.get(0)))) {
                    delimiter = candidate;
                    requireDistinctColumns();
                    return;
                }
                if (found > mostFound && !header.isEmpty() && !commented) {
                    mostFound = found;
                    closest = header;
                    closestLine = lines.lineNumber();
                }
            }
        }
        if (closestLine == 0) {
            throw new InputException(lines.path(), "is empty; a sample sheet starts with the line sample,group,file");
        }
        List<String> missing = new ArrayList<>(required);
        missing.removeAll(keysOf(closest));
        String shown = String.join(", ", closest);
        throw new InputException(
                lines.path(),
                closestLine,
                "the header needs " + needed() + ", but lacks " + String.join(" and ", missing) + "; it has: "
                        + shown.substring(0, Math.min(shown.length(), 200))
                        + (missing.equals(List.of("file"))
                                ? ""
                                : ". --sample-column and --group-column can name others"));
    }

    private String needed() {
        int last = required.size() - 1;
        return last == 0
                ? "the column " + required.get(0)
                : "the columns " + String.join(", ", required.subList(0, last)) + " and " + required.get(last);
    }

    private void requireDistinctColumns() {
        Set<String> seen = new HashSet<>();
        for (String key : keys) {
            if (!key.isEmpty() && !seen.add(key)) {
                throw lines.error("two columns are named '" + key + "'");
            }
        }
    }

    private static List<String> keysOf(List<String> names) {
        List<String> keys = new ArrayList<>();
        for (String name : names) {
            keys.add(name.toLowerCase(Locale.ROOT));
        }
        return keys;
    }

    private void add(List<String> cells, long line) {
        if (cells.size() > header.size()) {
            throw error(
                    line,
                    "the row has " + cells.size() + " cells, but the header has " + header.size()
                            + "; put quotes around a cell that holds the separator");
        }
        for (String key : List.of(named.sampleKey(), named.groupKey(), "file")) {
            if (!keys.contains(key)) {
                continue;
            }
            String cell = cell(cells, keys.indexOf(key));
            if (cell.isEmpty() && (required.contains(key) || !key.equals(named.groupKey()))) {
                throw error(line, "the " + key + " cell is empty");
            }
            if (cell.chars().anyMatch(Character::isISOControl)) {
                throw error(line, "the " + key + " cell holds a tab, a line break or another control character");
            }
        }
        Map<String, String> columns = new LinkedHashMap<>();
        for (int i = 0; i < header.size(); i++) {
            if (!keys.get(i).isEmpty() && !reserved.contains(keys.get(i))) {
                columns.put(header.get(i), cell(cells, i));
            }
        }
        String spelt = cell(cells, keys.indexOf("file"));
        Path file = spelt.isEmpty() ? SheetColumns.noFile(line) : resolve(spelt, line);
        String format = cell(cells, keys.indexOf("format"));
        Sample row = new Sample(
                cell(cells, keys.indexOf(named.sampleKey())),
                group(cells, line),
                List.of(file),
                format.isEmpty() || format.equals("NA") ? Optional.empty() : Optional.of(format),
                columns);
        rows.add(new SheetRow(
                line, row.name(), spelt, row.format().orElse(""), row.readTag().orElse("")));
        fileLines.put(file, line);
        sampleLines.putIfAbsent(row.name(), line);
        Sample earlier = samples.get(row.name());
        samples.put(row.name(), earlier == null ? row : withLane(earlier, row, line));
    }

    /** Where no groups are needed, their column may be wholly empty, as {@link SheetDraft} leaves it. */
    private String group(List<String> cells, long line) {
        String group = cell(cells, keys.indexOf(named.groupKey()));
        hasGroups |= !group.isEmpty();
        if (group.isEmpty() && firstWithoutGroup == 0) {
            firstWithoutGroup = line;
        }
        if (hasGroups && firstWithoutGroup > 0) {
            throw error(firstWithoutGroup, "the " + named.groupKey() + " cell is empty");
        }
        return hasGroups ? group : ONE_GROUP;
    }

    private Sample withLane(Sample sample, Sample lane, long line) {
        requireSame(sample, "group", sample.group(), lane.group(), line);
        requireSame(sample, "format", sample.format().orElse(""), lane.format().orElse(""), line);
        requireSame(
                sample,
                Sample.READ_TAG,
                sample.readTag().orElse(""),
                lane.readTag().orElse(""),
                line);
        // Lanes may differ in a column such as "lane". It is then no property of the sample, and so no covariate.
        Map<String, String> columns = new LinkedHashMap<>(sample.columns());
        columns.replaceAll((name, value) -> {
            if (value.isEmpty() || value.equals(lane.columns().get(name))) {
                return value;
            }
            if (mixedColumns.add(name)) {
                warnings.add(lines.path() + ":" + line + ": the lanes of sample '" + sample.name() + "' differ in '"
                        + name + "', so that column cannot be a covariate");
            }
            return "";
        });
        List<Path> files = new ArrayList<>(sample.files());
        files.addAll(lane.files());
        return new Sample(sample.name(), sample.group(), files, sample.format(), columns);
    }

    private void requireSame(Sample sample, String column, String first, String second, long line) {
        if (!first.equals(second)) {
            throw error(
                    line,
                    "sample '" + sample.name() + "' has " + column + " '" + second + "' here but '" + first
                            + "' on line " + sampleLines.get(sample.name())
                            + "; rows that share a name are lanes of one sample");
        }
    }

    private Path resolve(String name, long line) {
        if (named.opensFiles() && name.matches("[A-Za-z][A-Za-z0-9]+://.*")) {
            throw error(line, name + " is a URL; download the file and give its path");
        }
        try {
            // A sheet that arrives through a pipe has no folder of its own.
            return Files.isRegularFile(lines.path()) && !lines.path().startsWith("/dev")
                    ? lines.path().resolveSibling(name)
                    : Path.of(name);
        } catch (InvalidPathException e) {
            throw error(line, "'" + name + "' is not a possible file name; for accents, set LC_ALL=C.UTF-8");
        }
    }

    private static String cell(List<String> cells, int index) {
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    private InputException error(long line, String problem) {
        return new InputException(lines.path(), line, problem);
    }
}
