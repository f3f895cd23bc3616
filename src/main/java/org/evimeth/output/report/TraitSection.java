package org.evimeth.output.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.evimeth.output.quality.Exploration;
import org.evimeth.output.quality.Trait;
import org.evimeth.output.report.Plot.Scale;
import org.evimeth.stats.samples.Association;

/** The principal components against each column of the sheet, and against the samples' quality. */
final class TraitSection {
    private static final int MOST_PLOTS = 24;
    private static final double LEVEL = 0.05;

    /** A trait, and what it explains of each component. */
    private record Related(Trait trait, boolean inSheet, List<Association> byComponent) {
        boolean isTestable() {
            return !Double.isNaN(byComponent.get(0).p());
        }

        /** The component with the least p-value. */
        int closest() {
            return IntStream.range(0, byComponent.size())
                    .boxed()
                    .min(Comparator.comparingDouble(i -> byComponent.get(i).p()))
                    .orElse(0);
        }
    }

    private final Exploration found;
    private final List<Related> related = new ArrayList<>();

    /** Bonferroni's bound for the whole table. */
    private final double bound;

    TraitSection(Exploration found) {
        this.found = found;
        found.columns().forEach(trait -> related.add(relate(trait, true)));
        found.measures().forEach(trait -> related.add(relate(trait, false)));
        bound = LEVEL
                / Math.max(1, related.stream().filter(Related::isTestable).count())
                / found.components().scores().length;
    }

    private Related relate(Trait trait, boolean inSheet) {
        return new Related(
                trait,
                inSheet,
                Arrays.stream(found.components().scores()).map(trait::explains).toList());
    }

    private boolean isClear(Related row) {
        return row.byComponent.get(row.closest()).p() < bound;
    }

    /** What goes with a component, in a sentence. */
    String finding() {
        Map<Integer, List<String>> byComponent = new TreeMap<>();
        for (Related row : related.stream().filter(this::isClear).toList()) {
            byComponent.computeIfAbsent(row.closest(), key -> new ArrayList<>()).add(Wording.name(row.trait.name()));
        }
        List<String> clear = new ArrayList<>();
        byComponent.forEach(
                (component, names) -> clear.add("PC" + (component + 1) + " goes with " + Wording.list(names, 8)));
        return clear.isEmpty()
                ? "No column of the sheet or measure of quality goes clearly with a principal"
                        + " component (PC), a main pattern of difference between the samples."
                : "Of the principal components (PC), the main patterns of difference between the samples, "
                        + String.join("; ", clear) + ".";
    }

    void write(Markup out) {
        out.raw("<section id=components><h2>Principal components</h2>");
        if (found.samples().size() < 3) {
            out.raw("<p>Two samples are too few for principal components.</p></section>");
            return;
        }
        out.raw("<p>A principal component is a pattern of difference between the"
                + " samples: PC1 is the strongest, PC2 the next. A column that goes"
                + " with one, and is not what you study, is a candidate for <code>--covariate</code>.</p>");
        table(out);
        out.raw("<div class=pair>");
        List<Related> shown = related.stream()
                .filter(row -> row.isTestable() && (row.inSheet || isClear(row)))
                .limit(MOST_PLOTS)
                .toList();
        if (shown.stream().allMatch(row -> row.trait.isNumeric())) {
            out.raw("<figure><h3>All samples</h3>");
            SamplePlots.components(
                    out,
                    found.components(),
                    1,
                    new Roster(
                            found.names(), Collections.nCopies(found.samples().size(), "all")),
                    found.outliers().samples());
            out.raw("</figure>");
        }
        for (Related row : shown) {
            out.raw("<figure>").element("h3", Wording.name(row.trait.name()));
            int component = isClear(row) ? row.closest() : 0;
            if (row.trait.isNumeric()) {
                scatter(out, row.trait, component);
            } else {
                Roster roster = new Roster(
                        found.names(),
                        row.trait.values().stream()
                                .map(value -> value.isEmpty() ? "(missing)" : value)
                                .toList());
                SamplePlots.components(
                        out,
                        found.components(),
                        Math.max(1, component),
                        roster,
                        found.outliers().samples());
                roster.legend(out, false);
            }
            out.raw("</figure>");
        }
        out.raw("</div><p class=note>Each point is a sample, and similar samples lie close together.");
        out.raw(
                        found.outliers().samples().isEmpty()
                                ? ""
                                : " A ring marks an outlier. One outlier can make a component by itself.")
                .raw("</p></section>");
    }

    private void table(Markup out) {
        out.raw("<div class=scroll><table id=trait-table><thead><tr><th>Column or measure<th>Read as");
        double[] shares = found.components().shares();
        for (int component = 0; component < shares.length; component++) {
            out.element("th class=n", "PC" + (component + 1) + " (" + Wording.percent(shares[component], 0) + ")");
        }
        out.raw("<tbody>");
        for (Related row : related.stream().filter(Related::isTestable).toList()) {
            out.raw("<tr>").element("td class=name", Wording.name(row.trait.name()));
            out.element(
                    "td",
                    !row.inSheet
                            ? "measured"
                            : row.trait.isNumeric() ? "number" : Wording.count(row.trait.levels(), "level"));
            for (Association cell : row.byComponent) {
                out.raw("<td class=\"n s" + Math.min(4, (int) (5 * cell.share())) + "\">")
                        .element(cell.p() < bound ? "b" : "span", Wording.percent(cell.share(), 0));
                out.element(
                        "small",
                        Double.isNaN(cell.p())
                                ? ""
                                : "p " + Wording.probability(Math.log(Math.max(Double.MIN_NORMAL, cell.p()))));
            }
        }
        List<String> skipped = related.stream()
                .filter(row -> row.inSheet && !row.isTestable())
                .map(row -> Wording.name(row.trait.name()))
                .toList();
        out.raw("</table></div>")
                .element(
                        "p class=note",
                        "Each cell is the share of a component that a column explains (adjusted R²)."
                                + " Bold marks a p-value under 5% after allowing for the size of the table."
                                + (skipped.isEmpty()
                                        ? ""
                                        : " Left out, as the samples all agree or all differ in it: "
                                                + Wording.list(skipped, 20) + "."));
    }

    private void scatter(Markup out, Trait trait, int component) {
        double[] scores = found.components().scores()[component];
        Scale x = padded(trait.numbers(), 56, 450);
        Scale y = padded(scores, 358, 6);
        out.svg(470, 400, "A component against " + trait.name());
        Plot plot = new Plot(out, x, y);
        plot.yAxis(7, SamplePlots.componentTitle(found.components(), component));
        plot.xAxis(5, Wording.shortened(trait.name(), 50));
        List<Integer> outliers = found.outliers().samples();
        for (int sample = 0; sample < scores.length; sample++) {
            if (!Double.isNaN(trait.numbers()[sample])) {
                SamplePlots.point(
                        out,
                        found.samples().get(sample).name(),
                        0,
                        x.at(trait.numbers()[sample]),
                        y.at(scores[sample]),
                        outliers.contains(sample));
            }
        }
        out.raw("</svg>");
    }

    private static Scale padded(double[] values, double from, double to) {
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        double margin = Math.max(1e-6 * (1e-3 + Math.abs(range.getMax())), (range.getMax() - range.getMin()) / 16);
        return new Scale(range.getMin() - margin, range.getMax() + margin, from, to);
    }
}
