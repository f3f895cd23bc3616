package org.evimeth.output.contrasts;

import java.util.ArrayList;
import java.util.List;
import org.evimeth.genome.Contig;
import org.evimeth.io.OutputSet;
import org.evimeth.output.tables.Column;
import org.evimeth.output.tables.TextTable;

/**
 * A region that sets one group apart: it is called the same way in every comparison of that group, and no other
 * comparison has a call there of a like size.
 *
 * @param place the call of the group's first comparison
 * @param effect the smallest of its effects, positive where the group is the higher
 */
public record Marker(String group, Compared.Call place, double effect) {
    /** What follows the prefix in the table's name. */
    public static final String SUFFIX = ".markers.tsv";

    /** Against the rest, a marker of one of three groups gives each of the others half its effect. */
    private static final double LIKE_SIZE = 2.0 / 3;

    /** The markers of each of these groups in turn, in genome order. */
    public static List<Marker> of(List<String> groups, List<Compared> comparisons) {
        List<Marker> markers = new ArrayList<>();
        for (String group : groups) {
            comparisons.stream()
                    .filter(compared -> compared.side(group) != 0)
                    .findFirst()
                    .ifPresent(first -> add(group, first, comparisons, markers));
        }
        return markers;
    }

    private static void add(String group, Compared first, List<Compared> comparisons, List<Marker> markers) {
        List<double[]> effects = comparisons.stream()
                .map(compared -> compared.effectsAt(first.calls()))
                .toList();
        for (int i = 0; i < first.calls().size(); i++) {
            double sign = first.side(group) * Math.signum(first.calls().get(i).effect());
            double least = Double.POSITIVE_INFINITY;
            double elsewhere = 0;
            for (int c = 0; c < comparisons.size(); c++) {
                int side = comparisons.get(c).side(group);
                if (side == 0) {
                    elsewhere = Math.max(elsewhere, Math.abs(effects.get(c)[i]));
                } else {
                    least = Math.min(least, sign * side * effects.get(c)[i]);
                }
            }
            if (elsewhere < LIKE_SIZE * least) {
                markers.add(new Marker(group, first.calls().get(i), sign * least));
            }
        }
    }

    /** Stages the table. */
    public static void write(OutputSet outputs, List<Contig> contigs, List<Marker> markers) {
        List<Column<Marker>> columns = List.of(
                Column.text(
                        "chrom",
                        "Contig",
                        row -> contigs.get(row.place.contig()).name()),
                Column.count("start", "First base, counted from 0", row -> row.place.start()),
                Column.count("end", "One past the last base", row -> row.place.end()),
                Column.text("group", "The group that stands apart", Marker::group),
                Column.real("least_delta", "Its smallest difference from the others", Marker::effect));
        TextTable.write(outputs, SUFFIX, columns, markers);
    }
}
