package org.evimeth.simulation.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** This library's results beside a paper's. */
final class PaperTable {
    /** The paper's figures are NaN where it has none. */
    record Row(String setting, double[] ours, double[] paper) {}

    private final String title;
    private final int decimals;
    private final List<String> columns;
    private final List<Row> rows = new ArrayList<>();

    /** The first column names the setting. */
    PaperTable(String title, int decimals, String... columns) {
        this.title = title;
        this.decimals = decimals;
        this.columns = List.of(columns);
    }

    /** Splits text into lines of numbers. */
    static double[][] figures(String text) {
        return text.lines()
                .map(line -> Arrays.stream(line.strip().split(" +"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
    }

    void add(String setting, double[] ours, double[] paper) {
        if (ours.length != columns.size() - 1 || paper.length != ours.length) {
            throw new IllegalArgumentException("row " + setting + " does not fit the columns of " + title);
        }
        rows.add(new Row(setting, ours, paper));
    }

    List<Row> rows() {
        return rows;
    }

    /** Each cell is our figure, then the paper's in brackets. */
    String markdown() {
        StringBuilder text = new StringBuilder("### " + title + "\n\n| " + String.join(" | ", columns) + " |\n");
        text.append("|---".repeat(columns.size())).append("|\n");
        for (Row row : rows) {
            text.append("| ").append(row.setting);
            for (int i = 0; i < row.ours.length; i++) {
                text.append(" | ").append(format(row.ours[i]));
                text.append(Double.isNaN(row.paper[i]) ? "" : " (" + format(row.paper[i]) + ")");
            }
            text.append(" |\n");
        }
        return text.toString();
    }

    private String format(double value) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }
}
