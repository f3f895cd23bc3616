package org.evimeth.output.report;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.evimeth.io.OutputSet;
import org.evimeth.output.PowerRecord;
import org.evimeth.power.Forecast;
import org.evimeth.power.RandomSplits;
import org.evimeth.power.Rates;

/** Writes the page of {@code power}: the curves, the designs, the audit and a paragraph for a grant. */
public final class PowerReport {
    /** What follows the prefix. */
    public static final String SUFFIX = ".power.html";

    private static final int COLOURS = 6;

    private PowerReport() {}

    /** Stages the page. */
    public static void write(OutputSet outputs, PowerRecord run) {
        Forecast forecast = run.forecast();
        Markup out = new Markup();
        out.raw("<section id=answer>").element("p class=lead", PowerWords.finding(forecast));
        out.raw("<p>").element("b", PowerWords.caution(forecast.basis())).raw("</p>");
        AnswerSection.warnings(out, run.warnings());
        out.raw("<ul>");
        PowerWords.assumptions(run).forEach(note -> out.element("li", note));
        out.raw("</ul></section>");
        curves(out, forecast);
        designs(out, forecast);
        audit(out, run);
        out.raw("<section id=grant><h2>For a grant</h2>")
                .element("p", PowerWords.grant(run))
                .raw("</section>");
        Page.write(
                outputs,
                SUFFIX,
                "Power",
                "How many samples, and how deep",
                List.of("curves", "Curves", "designs", "Designs", "audit", "Audit", "grant", "For a grant"),
                out.toString());
    }

    private static void curves(Markup out, Forecast forecast) {
        out.raw("<section id=curves><h2>What each design finds</h2>")
                .element("p", "Bars reach two Monte Carlo errors, and the dashed line is at " + PowerWords.AIM + ".");
        Map<Double, List<Forecast.Curve>> byDepth = forecast.curves().stream()
                .collect(Collectors.groupingBy(Forecast.Curve::depth, TreeMap::new, Collectors.toList()));
        out.raw("<div class=pair>");
        byDepth.values().forEach(curves -> {
            chart(out, curves, "Regions", Rates::regionRecall);
            chart(out, curves, "Sites", Rates::siteRecall);
        });
        out.raw("</div></section>");
    }

    private static void chart(
            Markup out, List<Forecast.Curve> curves, String kind, Function<Rates, Rates.Mean> recall) {
        List<Rates> first = curves.get(0).points();
        String title =
                kind + ", at a depth of " + PowerWords.depth(curves.get(0).depth());
        Plot.Scale x = new Plot.Scale(0, 105 * first.get(first.size() - 1).delta(), 48, 490);
        Plot.Scale y = new Plot.Scale(0, 100, 230, 10);
        out.raw("<figure>").element("h4", title).svg(500, 270, title + ": the share found, by difference");
        Plot plot = new Plot(out, x, y);
        plot.yAxis(5, "Found (%)");
        plot.xAxis(8, "Difference (percentage points)");
        out.path("limit")
                .point('M', x.from(), y.at(100 * Forecast.AIM))
                .raw("H")
                .number(x.to())
                .endPath();
        for (int curve = 0; curve < curves.size(); curve++) {
            line(out, "g" + curve % COLOURS, curves.get(curve).points(), recall, x, y);
        }
        out.raw("</svg><p class=legend>");
        for (int curve = 0; curve < curves.size(); curve++) {
            out.raw("<span><svg class=stroke viewBox=\"0 0 28 14\" aria-hidden=true>")
                    .path("line g" + curve % COLOURS)
                    .raw("M0 7H28")
                    .endPath();
            out.raw("</svg>").text(curves.get(curve).replicates() + " a group").raw("</span>");
        }
        out.raw("</p></figure>");
    }

    private static void line(
            Markup out,
            String colour,
            List<Rates> all,
            Function<Rates, Rates.Mean> recall,
            Plot.Scale x,
            Plot.Scale y) {
        List<Rates> points = all.stream().filter(point -> point.planted() > 0).toList();
        out.path("line " + colour);
        for (Rates point : points) {
            char command = point.delta() == points.get(0).delta() ? 'M' : 'L';
            out.point(
                    command,
                    x.at(100 * point.delta()),
                    y.at(100 * recall.apply(point).value()));
        }
        out.endPath().path("fill " + colour);
        for (Rates point : points) {
            Rates.Mean mean = recall.apply(point);
            double at = x.at(100 * point.delta());
            double top = y.at(100 * Math.min(1, mean.value() + 2 * mean.error()));
            double bottom = y.at(100 * Math.max(0, mean.value() - 2 * mean.error()));
            out.box(at - 3, y.at(100 * mean.value()) - 3, 6, 6).box(at - 0.5, top, 1, bottom - top);
        }
        out.endPath();
    }

    private static void designs(Markup out, Forecast forecast) {
        boolean priced = forecast.plan().costs().areKnown();
        List<Double> deltas = forecast.plan().deltas();
        out.raw("<section id=designs><h2>Designs</h2>")
                .element(
                        "h3",
                        (priced ? "The cheapest" : "The smallest") + " that finds " + PowerWords.AIM
                                + " of the regions")
                .raw("<ul>");
        for (double delta : deltas) {
            out.element(
                    "li",
                    "A difference of " + PowerWords.points(delta) + ": "
                            + forecast.cheapest(delta)
                                    .map(best -> PowerWords.design(forecast, best.replicates(), best.depth())
                                            + (priced ? ", which costs " + Wording.fixed(forecast.cost(best), 0) : ""))
                                    .orElse("none of those tried")
                            + ".");
        }
        out.raw("</ul>")
                .element(
                        "p class=note",
                        priced
                                ? "A sample costs "
                                        + Wording.plain(forecast.plan().costs().sample()) + ", and "
                                        + Wording.plain(forecast.plan().costs().depth())
                                        + " for each read of its depth."
                                : "With --sample-cost and --depth-cost, the cheapest is chosen.");
        out.raw("<div class=scroll><table><thead><tr><th class=n>A group<th class=n>Depth")
                .raw(priced ? "<th class=n>Cost" : "");
        deltas.forEach(delta -> out.element("th class=n", "Found / false at " + PowerWords.points(delta)));
        out.element("th", "Smallest difference found " + PowerWords.AIM + " of the time")
                .raw("<tbody>");
        for (Forecast.Curve curve : forecast.curves()) {
            out.raw("<tr>").element("td class=n", Wording.count(curve.replicates()));
            out.element("td class=n", PowerWords.depth(curve.depth()));
            if (priced) {
                out.element(
                        "td class=n", Wording.fixed(forecast.cost(curve.points().get(0)), 0));
            }
            curve.points()
                    .forEach(point -> out.element(
                            "td class=n",
                            PowerWords.withError(point.regionRecall(), 0) + " / "
                                    + Wording.percent(point.falseShare().value(), 1)));
            boolean sound = curve.points().stream().allMatch(forecast::isSound);
            out.element("td", smallest(curve.smallestDelta(), deltas) + (sound ? "" : "; too many calls are false"));
        }
        out.raw("</table></div></section>");
    }

    private static String smallest(double delta, List<Double> tried) {
        if (Double.isInfinite(delta)) {
            return "over " + PowerWords.points(tried.get(tried.size() - 1));
        }
        return delta == tried.get(0)
                ? PowerWords.points(delta) + " or less"
                : "about " + Wording.fixed(100 * delta, delta < 0.05 ? 1 : 0) + " points";
    }

    private static void audit(Markup out, PowerRecord run) {
        Forecast.Audit audit = run.forecast().audit();
        out.raw("<section id=audit><h2>The false share on your own samples</h2>");
        if (audit.rates().isEmpty()) {
            out.element(
                            "p",
                            "There is no audit. It needs a real group of at least " + RandomSplits.LEAST_PEOPLE
                                    + " samples, and twice --min-samples, to split in two.")
                    .raw("</section>");
            return;
        }
        out.element(
                "p",
                "The " + Wording.count(audit.people(), "sample") + " of the group " + Wording.name(audit.group())
                        + " were split at random, so any call outside a planted region is false. On average the"
                        + " false share should"
                        + " be at most " + PowerWords.share(run.forecast().fdr())
                        + ". With nothing planted, it is the share of the splits"
                        + " that gave any call. The splits reuse the same people, and a few people can be split"
                        + " in few ways, so"
                        + " the errors understate how much other people would differ.");
        out.raw("<div class=scroll><table><thead><tr><th class=n>A group<th class=n>Planted<th class=n>Splits"
                + "<th class=n>False regions<th class=n>Regions found<th class=n>False sites<th"
                + " class=n>Sites found<tbody>");
        for (Rates row : audit.rates()) {
            out.raw("<tr>").element("td class=n", Wording.count(row.replicates()));
            out.element("td class=n", row.delta() == 0 ? "nothing" : PowerWords.points(row.delta()));
            out.element("td class=n", Wording.count(row.runs()));
            for (Rates.Mean mean :
                    List.of(row.falseShare(), row.regionRecall(), row.siteFalseShare(), row.siteRecall())) {
                out.element("td class=n", PowerWords.withError(mean, 1));
            }
        }
        out.raw("</table></div></section>");
    }
}
