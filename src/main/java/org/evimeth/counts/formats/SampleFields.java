package org.evimeth.counts.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evimeth.io.InputException;
import org.evimeth.io.Progress;

/** Finds the columns of a sheet's samples in tables of sites by samples. */
final class SampleFields {
    private static final List<ColumnRole> COUNTS =
            List.of(ColumnRole.METHYLATED, ColumnRole.UNMETHYLATED, ColumnRole.DEPTH);
    private static final int NAMES_SHOWN = 8;

    /** Longer than any name of a count. */
    private static final int LONGEST_ROLE = 32;

    private SampleFields() {}

    /** From a table of methylated reads and one of depths, each with a column for every sample. */
    static List<TableColumns> ofPair(
            MatrixText methylated, MatrixText depths, List<String> samples, Progress progress) {
        List<Integer> first = match(methylated, columns(methylated), samples, progress);
        List<Integer> second = match(depths, columns(depths), samples, Progress.SILENT);
        return IntStream.range(0, samples.size())
                .mapToObj(i -> methylated
                        .site()
                        .with(Map.of(ColumnRole.METHYLATED, first.get(i), ColumnRole.DEPTH, second.get(i))))
                .toList();
    }

    private static List<Map.Entry<String, Integer>> columns(MatrixText table) {
        return IntStream.range(0, table.header().size())
                .filter(field ->
                        !table.site().uses(field) && !table.header().get(field).isEmpty())
                .mapToObj(field -> Map.entry(table.header().get(field), field))
                .toList();
    }

    /** From one table whose names join a sample and a count, as {@code liver_meth} and {@code coverage1} do. */
    static List<TableColumns> ofOne(MatrixText table, List<String> samples, Progress progress) {
        Map<String, Map<ColumnRole, Integer>> byLabel = new LinkedHashMap<>();
        for (Map.Entry<String, Integer> column : columns(table)) {
            Map.Entry<String, ColumnRole> reading = reading(column.getKey()).orElse(null);
            if (reading != null) {
                Integer earlier = byLabel.computeIfAbsent(reading.getKey(), label -> new EnumMap<>(ColumnRole.class))
                        .put(reading.getValue(), column.getValue());
                if (earlier != null) {
                    throw new InputException(
                            table.path(),
                            "both column " + (earlier + 1) + " and column " + (column.getValue() + 1) + " hold the "
                                    + reading.getValue() + " of '" + Fields.shorten(reading.getKey(), 40) + "'");
                }
            }
        }
        List<Map.Entry<String, TableColumns>> found = new ArrayList<>();
        byLabel.forEach((label, fields) -> {
            Map<ColumnRole, Integer> counts = PlainHeader.counts(role -> fields.getOrDefault(role, -1));
            if (!counts.isEmpty()) {
                found.add(Map.entry(label, table.site().with(counts)));
            }
        });
        if (found.isEmpty()) {
            throw new InputException(
                    table.path(),
                    "has no two counts of any sample, as in a_methylated and a_depth, or numCs1 and"
                            + " coverage1. For a pair of tables, give their prefix, "
                            + "or --count-matrix for each, with the depths last");
        }
        boolean numbered = IntStream.range(0, found.size())
                .allMatch(i -> found.get(i).getKey().equals(String.valueOf(i + 1)));
        return match(table, numbered ? named(table, found, samples, progress) : found, samples, progress);
    }

    /** Cuts a name into a sample's label and a count: at a separator, or before a number at its end. */
    private static Optional<Map.Entry<String, ColumnRole>> reading(String name) {
        List<Map.Entry<String, ColumnRole>> readings = new ArrayList<>();
        for (int at = 1; at < name.length(); at++) {
            boolean separator = "_.-: ".indexOf(name.charAt(at)) >= 0 && at + 1 < name.length();
            boolean number = Character.isLetter(name.charAt(at - 1))
                    && name.substring(at).chars().allMatch(Character::isDigit);
            if (separator || number) {
                String before = name.substring(0, at);
                String after = name.substring(separator ? at + 1 : at);
                roleOf(before).ifPresent(role -> readings.add(Map.entry(after, role)));
                roleOf(after).ifPresent(role -> readings.add(Map.entry(before, role)));
            }
        }
        // In a_meth_reads the count is meth_reads, and in M_cov the sample is M.
        return readings.stream()
                .min(Comparator.comparingInt(reading -> reading.getKey().length()));
    }

    private static Optional<ColumnRole> roleOf(String words) {
        return COUNTS.stream()
                .filter(role -> words.length() <= LONGEST_ROLE && role.isNamed(words))
                .findFirst();
    }

    /** Gives numbered samples the names in methylKit's comment, or else those of the sheet in its order. */
    private static List<Map.Entry<String, TableColumns>> named(
            MatrixText table, List<Map.Entry<String, TableColumns>> numbered, List<String> samples, Progress progress) {
        List<String> listed =
                table.remark("SI").map(text -> List.of(text.split(";", -1))).orElse(List.of());
        if (listed.size() != numbered.size()) {
            if (numbered.stream()
                    .map(Map.Entry::getKey)
                    .collect(Collectors.toSet())
                    .containsAll(samples)) {
                return numbered;
            }
            if (samples.size() != numbered.size()) {
                throw new InputException(
                        table.path(),
                        "numbers its " + numbered.size() + " samples without naming them, so the sheet"
                                + " must list them all in its order, or call them by those numbers; it has "
                                + samples.size());
            }
            progress.warning(table.path()
                    + " numbers its samples without naming them, so they were taken in the sheet's order, from '"
                    + samples.get(0) + "' to '" + samples.get(samples.size() - 1) + "'");
        }
        List<String> names = listed.size() == numbered.size() ? listed : samples;
        return IntStream.range(0, names.size())
                .mapToObj(i -> Map.entry(names.get(i), numbered.get(i).getValue()))
                .toList();
    }

    /** What each sample has: by its exact name, or else by what R makes of that name, or else in any letter case. */
    private static <T> List<T> match(
            MatrixText table, List<Map.Entry<String, T>> labelled, List<String> samples, Progress progress) {
        Map<String, List<T>> byLabel = labelled.stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey,
                        LinkedHashMap::new,
                        Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
        Set<String> unused = new LinkedHashSet<>(byLabel.keySet());
        List<T> found = new ArrayList<>();
        for (String sample : samples) {
            String label = byLabel.containsKey(sample)
                    ? sample
                    : sample.replaceAll("[^\\p{L}\\d._]", ".").replaceFirst("^(?=[\\d_])", "X");
            if (!byLabel.containsKey(label)) {
                List<String> alike = byLabel.keySet().stream()
                        .filter(sample::equalsIgnoreCase)
                        .toList();
                label = alike.size() == 1 && !samples.contains(alike.get(0)) ? alike.get(0) : label;
            }
            List<T> own = byLabel.getOrDefault(label, List.of());
            if (own.size() > 1) {
                throw new InputException(table.path(), "has several columns for the sample '" + sample + "'");
            }
            if (!unused.remove(label)) {
                throw new InputException(
                        table.path(),
                        "has no column of its own for the sample '" + sample + "'; it has " + some(byLabel.keySet()));
            }
            found.add(own.get(0));
        }
        if (!unused.isEmpty()) {
            progress.notice(table.path() + ": left out " + some(unused) + ", which the sheet does not list");
        }
        return found;
    }

    private static String some(Set<String> names) {
        return names.stream()
                        .limit(NAMES_SHOWN)
                        .map(name -> Fields.shorten(name, 40))
                        .collect(Collectors.joining(", "))
                + (names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : "");
    }
}
