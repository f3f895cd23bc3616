package org.evimeth.output.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.evimeth.output.encoding.Decimals;
import org.evimeth.study.Design;

/** The columns of the effect that was tested, and those that tell the groups of an omnibus test apart. */
final class EffectColumns {
    private static final String REAL = "double";

    static final Column<ResultRow> DELTA = new Column<>(
            "adjusted_delta",
            REAL,
            "The effect that was tested, as a fraction",
            (out, row) -> Decimals.number(out, row.adjustedDelta()));
    static final Column<ResultRow> LOW = new Column<>(
            "adjusted_low", REAL, "Its lower confidence limit", (out, row) -> Decimals.number(out, row.adjustedLow()));
    static final Column<ResultRow> HIGH = new Column<>(
            "adjusted_high",
            REAL,
            "Its upper confidence limit",
            (out, row) -> Decimals.number(out, row.adjustedHigh()));
    static final List<Column<ResultRow>> ADJUSTED = List.of(DELTA, LOW, HIGH);
    static final List<Column<RegionRow>> DEPTHS = List.of(
            Column.real(
                    "control_mean_depth",
                    "Reads of the mean control sample at the mean site",
                    row -> row.region().controlDepth()),
            Column.real(
                    "treatment_mean_depth",
                    "Reads of the mean treatment sample at the mean site",
                    row -> row.region().treatmentDepth()));

    private EffectColumns() {}

    /** The lowest and highest of the groups, then each one's level in natural order; none if there are none. */
    static List<Column<ResultRow>> ofGroups(Unsigned unsigned) {
        List<String> groups = unsigned.listed();
        int[] order =
                Design.inNaturalOrder(groups).stream().mapToInt(groups::indexOf).toArray();
        List<Column<ResultRow>> columns = new ArrayList<>();
        if (unsigned.extremes()) {
            columns.add(Column.text(
                    "lowest_group", "The group with the lowest level", row -> extreme(row, groups, order, -1)));
            columns.add(Column.text(
                    "highest_group", "The group with the highest level", row -> extreme(row, groups, order, 1)));
        }
        Set<String> taken = new HashSet<>();
        for (int group : order) {
            String name = "level_" + groups.get(group).replaceAll("\\W", "_");
            while (!taken.add(name)) {
                name += "_";
            }
            columns.add(Column.real(name, "Methylated fraction in this group", row -> row.groupLevel(group)));
        }
        return columns;
    }

    private static String extreme(ResultRow row, List<String> groups, int[] order, int sign) {
        int best = order[0];
        for (int group : order) {
            best = sign * row.groupLevel(group) > sign * row.groupLevel(best) ? group : best;
        }
        return Double.isNaN(row.groupLevel(best)) ? "" : groups.get(best);
    }
}
