package org.evimeth.counts.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Guesses a table's columns, so that a refusal can show the option to type. The guess is never acted on. */
final class ColumnAdvice {
    /** With so many columns of counts, the table is likely to hold several samples. */
    private static final int SEVERAL_SAMPLES = 4;

    private final Preview preview;
    private final List<Integer> free;

    private ColumnAdvice(Preview preview) {
        this.preview = preview;
        free = new ArrayList<>(IntStream.range(0, preview.width()).boxed().toList());
    }

    /** A sentence without its full stop. */
    static String of(Preview preview) {
        ColumnAdvice advice = new ColumnAdvice(preview);
        String place = advice.place();
        String several =
                advice.whole().size() >= SEVERAL_SAMPLES ? ". A table of several samples needs --count-matrix" : "";
        List<String> counts = advice.counts();
        if (place.isEmpty() || counts.isEmpty()) {
            return "Name the columns, as in --columns chrom=1,position=2,methylated=3,depth=4" + several;
        }
        return "If that is what the columns are, give "
                + counts.stream().map(two -> "--columns " + place + "," + two).collect(Collectors.joining(" or "))
                + (place.contains("end=") ? "" : "; position counts from 1, and start from 0") + several;
    }

    private String place() {
        List<Fields> rows = preview.rows();
        int strand = first(field ->
                preview.most(row -> row.isStrand(field)) && !rows.get(0).is(field, "."));
        String stranded = strand < 0 ? "" : "," + take(ColumnRole.STRAND, strand);
        int named = ColumnRole.CHROM.in(preview.columnNames());
        int chrom = named >= 0 ? named : Math.max(0, first(field -> !rows.get(0).isNumber(field)));
        String contig = take(ColumnRole.CHROM, chrom);
        int last = whole().stream().max(Comparator.comparingDouble(this::sum)).orElse(-1);
        if (last < 0) {
            return "";
        }
        int start = first(field ->
                field != last && preview.most(row -> Math.abs(row.numberOrNaN(last) - row.numberOrNaN(field)) <= 3));
        boolean bed = start >= 0 && sum(start) < sum(last);
        String site = bed
                ? take(ColumnRole.START, start) + "," + take(ColumnRole.END, last)
                : take(ColumnRole.POSITION, last);
        free.remove(Integer.valueOf(start));
        return contig + "," + site + stranded;
    }

    /** The readings that the values allow. */
    private List<String> counts() {
        Map<ColumnRole, Integer> named = PlainHeader.counts(role -> role.in(preview.columnNames()));
        if (!named.isEmpty()) {
            return List.of(named.entrySet().stream()
                    .map(entry -> take(entry.getKey(), entry.getValue()))
                    .collect(Collectors.joining(",")));
        }
        List<Integer> whole = whole();
        if (whole.size() < 2) {
            int level = first(field -> !whole.contains(field) && preview.most(row -> row.isNumber(field)));
            boolean percent = level >= 0 && preview.rows().stream().anyMatch(row -> row.numberOrNaN(level) > 1);
            return whole.isEmpty() || level < 0
                    ? List.of()
                    : List.of(take(percent ? ColumnRole.PERCENT : ColumnRole.FRACTION, level) + ","
                            + take(ColumnRole.DEPTH, whole.get(0)));
        }
        int one = whole.get(0);
        int other = whole.get(1);
        List<String> readings = new ArrayList<>();
        readings.add(take(ColumnRole.METHYLATED, one) + "," + take(ColumnRole.UNMETHYLATED, other));
        if (neverAbove(one, other)) {
            readings.add(take(ColumnRole.METHYLATED, one) + "," + take(ColumnRole.DEPTH, other));
        } else if (neverAbove(other, one)) {
            readings.add(take(ColumnRole.DEPTH, one) + "," + take(ColumnRole.METHYLATED, other));
        }
        return readings;
    }

    private boolean neverAbove(int part, int whole) {
        return preview.rows().stream().noneMatch(row -> row.numberOrNaN(part) > row.numberOrNaN(whole));
    }

    private List<Integer> whole() {
        return free.stream()
                .filter(field -> preview.most(row -> row.isNumber(field))
                        && preview.rows().stream().allMatch(row -> !row.isNumber(field) || row.isWhole(field)))
                .toList();
    }

    private double sum(int field) {
        return preview.rows().stream()
                .mapToDouble(row -> row.numberOrNaN(field))
                .filter(Double::isFinite)
                .sum();
    }

    private int first(Predicate<Integer> test) {
        return free.stream().filter(test).findFirst().orElse(-1);
    }

    private String take(ColumnRole role, int field) {
        free.remove(Integer.valueOf(field));
        return role + "=" + (field + 1 + preview.hidden());
    }
}
