package org.evimeth.output.report;

import java.util.ArrayList;
import java.util.List;
import org.evimeth.option.OutputKind;
import org.evimeth.output.Findings;
import org.evimeth.output.RunRecord;
import org.evimeth.output.matrix.RangeReader;
import org.evimeth.output.tables.RegionRow;

/** Each sample's level in the strongest called regions. */
final class HeatmapSection {
    private HeatmapSection() {}

    static void write(Markup out, RunRecord run, Roster roster, Findings findings) {
        out.raw("<section id=heatmap><h2>The regions in each sample</h2>");
        List<RegionRow> all = findings.dmrs().strongestFirst();
        if (all.isEmpty()) {
            out.raw("<p>No region was called, so there is no heatmap.</p></section>");
            return;
        }
        RangeReader reader = new RangeReader(run.study(), run.model().segments());
        List<String> labels = new ArrayList<>();
        List<double[]> levels = new ArrayList<>();
        for (RegionRow dmr : all.subList(0, Math.min(Heatmap.MOST_ROWS, all.size()))) {
            labels.add(Heatmap.label(findings.annotations(), dmr.contig(), dmr.start(), dmr.end()));
            levels.add(reader.sum(List.of(dmr.region().range())).get(0).levels());
        }
        out.raw("<p>")
                .text(
                        labels.size() < all.size()
                                ? "The " + labels.size() + " strongest of the "
                                        + Wording.count(all.size(), "called region")
                                        + (run.outcome().isBroad() ? ", the focal ones first." : ".")
                                : "Every called region.");
        if (run.choice().has(OutputKind.LEVELS)) {
            out.raw(" The file ending in <code>.dmr.samples.tsv</code> has each sample’s level in all of them.");
        }
        out.raw("</p><figure>");
        new Heatmap(roster, labels, levels)
                .write(
                        out,
                        "These regions were chosen because they differ, so samples"
                                + " that fall into their groups here are no further evidence.");
        out.raw("</figure></section>");
    }
}
