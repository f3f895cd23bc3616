package org.evimeth.output.report;

import java.util.Collection;
import org.evimeth.call.data.SampleTotals;
import org.evimeth.call.data.Study;
import org.evimeth.call.data.Tally;
import org.evimeth.output.RunRecord;
import org.evimeth.output.quality.SampleQuality;
import org.evimeth.output.quality.Tiles;

/** The table of samples, and how they compare. */
final class SampleSection {
    private static final int DEPTH_BINS = 20;
    private static final int LEVEL_BINS = 10;

    /** More rows than this have no histograms, which keeps the page small. */
    private static final int MOST_DRAWN = 500;

    private SampleSection() {}

    static void write(Markup out, RunRecord run, Roster roster, SampleQuality quality) {
        out.raw("<section id=samples><h2>Samples</h2>");
        String sites = quality.sites() < run.outcome().sites()
                ? Wording.count(quality.sites()) + " tested sites, taken in runs spread over the genome"
                : "all the tested sites";
        out.element(
                "p",
                "Sites, mean depth and mean methylation describe each sample as it was read. The plots use " + sites
                        + ".");
        table(out, run.study(), roster, quality, quality.misplaced().keySet(), "check label");
        out.raw("<div class=pair><figure>");
        if (roster.order().size() == 2) {
            out.raw("<h3>One sample against the other</h3>");
            SamplePlots.joint(out, quality, roster);
            out.raw("</figure><div><h3>Correlation</h3>");
            out.element(
                    "p class=big", "r = " + Wording.fixed(quality.correlations().r()[0][1], 2));
            out.raw("<p>This is Pearson’s correlation of the two samples’ methylation, in tiles of " + Tiles.SITES
                    + " neighbouring sites. Tiles that agree lie on the plot’s diagonal, and darker cells hold more."
                    + " Low depth alone lowers the correlation.</p><p>Two samples are too few for principal"
                    + " components, or to check for a swapped label.</p></div></div></section>");
            return;
        }
        out.raw("<h3>Correlation</h3>");
        SamplePlots.correlations(out, quality.correlations(), roster);
        int shown = quality.correlations().samples().size();
        out.element(
                "figcaption",
                "Pearson’s correlation of methylation, in tiles of " + Tiles.SITES + " neighbouring sites"
                        + (shown < roster.order().size() ? ", for " + shown + " of the samples" : "")
                        + ". Bars mark the groups. Low depth alone lowers the correlation.");
        out.raw("</figure><figure><h3>Principal components</h3>");
        SamplePlots.components(
                out, quality.components(), 1, roster, quality.misplaced().keySet());
        roster.legend(out, false);
        out.element(
                "figcaption",
                "Similar samples lie close together. "
                        + (quality.misplaced().isEmpty()
                                ? "No sample was found to sit with another group."
                                : "A ring marks a sample that resembles another group more than its own."));
        out.raw("</figure></div></section>");
    }

    /** Each of the flagged samples has {@code flag} beside its name. */
    static void table(
            Markup out, Study study, Roster roster, SampleQuality quality, Collection<Integer> flagged, String flag) {
        double deepest = 1;
        boolean conversion = false;
        boolean overConversion = false;
        for (int sample : roster.order()) {
            SampleTotals totals = study.totals(sample);
            deepest = Math.max(
                    deepest, totals.tested().sites() == 0 ? 0 : totals.tested().meanDepth());
            conversion |= !Double.isNaN(totals.conversion());
            overConversion |= !Double.isNaN(totals.overConversion());
        }
        int step = (int) Math.ceil(2.5 * deepest / DEPTH_BINS);
        boolean drawn = roster.order().size() <= MOST_DRAWN;
        out.raw("<div class=\"scroll tall\"><table class=sortable id=sample-table><thead><tr><th>Sample<th>Group"
                + "<th class=n>Sites<th class=n>Mean depth<th class=n>Mean methylation");
        out.raw(conversion ? "<th class=n>Conversion" : "").raw(overConversion ? "<th class=n>Over-conversion" : "");
        if (drawn) {
            out.raw("<th class=histogram>Depth<span class=ends><span>1</span>");
            out.element("span", Wording.count((DEPTH_BINS - 1L) * step + 1) + "+")
                    .raw("</span>");
            out.raw("<th class=histogram>Methylation<span class=ends><span>0%</span><span>100%</span></span>");
        }
        out.raw("<tbody>");
        for (int sample : roster.order()) {
            SampleTotals totals = study.totals(sample);
            Tally tested = totals.tested();
            int group = roster.groupOf(sample);
            out.raw("<tr><td class=name>").text(Wording.shortened(roster.name(sample), 120));
            out.raw(flagged.contains(sample) ? " <span class=flag>" + flag + "</span>" : "");
            out.raw("<td class=name>");
            Roster.inlineSymbol(out, group);
            out.text(Wording.name(roster.groupName(sample)));
            SortableCells.number(out, (double) tested.sites(), Wording.count(tested.sites()));
            SortableCells.number(out, tested.meanDepth(), Wording.fixed(tested.meanDepth(), 1));
            SortableCells.percent(out, tested.meanLevel(), 1);
            if (conversion) {
                SortableCells.percent(out, totals.conversion(), 2);
            }
            if (overConversion) {
                SortableCells.percent(out, totals.overConversion(), 2);
            }
            if (drawn) {
                out.raw("<td>");
                SamplePlots.histogram(out, quality.depths(sample, step, DEPTH_BINS), group, "Sites by depth");
                out.raw("<td>");
                SamplePlots.histogram(out, quality.levels(sample, LEVEL_BINS), group, "Sites by methylation");
            }
        }
        out.raw("</table></div>");
    }
}
