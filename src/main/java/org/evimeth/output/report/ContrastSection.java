package org.evimeth.output.report;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.evimeth.call.Outcome;
import org.evimeth.option.OutputKind;
import org.evimeth.output.RunRecord;
import org.evimeth.output.contrasts.Compared;
import org.evimeth.output.contrasts.Marker;
import org.evimeth.output.contrasts.Overview;

/** The overview of a run with several contrasts. */
final class ContrastSection {
    /** A table of more comparisons against each other than this would not be read. */
    private static final int MOST_CROSSED = 21;

    private ContrastSection() {}

    static void write(Markup out, RunRecord run, Overview overview) {
        out.raw("<section id=contrasts><h2>Comparisons</h2>")
                .element(
                        "p",
                        "Each comparison has its own report and files. The FDR of "
                                + new Terms(run).fdr()
                                + " holds for each on its own, not for all together. The rest of this page is"
                                + " about the test of any difference among the groups.");
        out.raw("<div class=scroll><table class=sortable id=contrast-table><thead><tr><th class=n>#<th>Comparison"
                + "<th class=n>Regions<th class=n>Higher<th class=n>Lower<th class=n>Sites<th class=n>Domains<tbody>");
        int number = 0;
        for (Compared compared : overview.comparisons()) {
            Outcome outcome = compared.outcome();
            String file = URLEncoder.encode(
                    overview.prefix() + "." + compared.name() + ".report.html", StandardCharsets.UTF_8);
            count(out.raw("<tr>"), ++number);
            out.raw("<td><a href=\"./" + file.replace("+", "%20") + "\">")
                    .text(title(compared))
                    .raw("</a>");
            count(
                    out,
                    outcome.dmrs().total(),
                    outcome.dmrs().hyper(),
                    outcome.dmrs().hypo(),
                    outcome.dmcs().total(),
                    outcome.domains().total());
        }
        out.raw("</table></div>");
        if (overview.comparisons().size() <= MOST_CROSSED) {
            overlaps(out, overview.comparisons());
        }
        markers(out, run, overview);
        out.raw("</section>");
    }

    private static void overlaps(Markup out, List<Compared> comparisons) {
        out.raw("<h3>Overlaps</h3><div class=scroll><table id=overlap-table><thead><tr><th>Regions of");
        for (int column = 1; column <= comparisons.size(); column++) {
            out.element("th class=n", "#" + column);
        }
        out.raw("<tbody>");
        for (Compared row : comparisons) {
            out.raw("<tr>").element("td", title(row));
            for (Compared column : comparisons) {
                count(
                        out,
                        Arrays.stream(column.effectsAt(row.calls()))
                                .filter(effect -> effect != 0)
                                .count());
            }
        }
        out.raw("</table></div><p class=note>How many of the row's regions overlap one of the column's.</p>");
    }

    private static void markers(Markup out, RunRecord run, Overview overview) {
        out.raw("<h3>Markers of one group</h3><div class=scroll><table id=marker-table><thead><tr><th>Group"
                + "<th class=n>Higher<th class=n>Lower<th>Largest<th class=n>Difference<tbody>");
        for (String group : overview.groups()) {
            List<Marker> own = overview.markers().stream()
                    .filter(marker -> marker.group().equals(group))
                    .toList();
            long higher = own.stream().filter(marker -> marker.effect() > 0).count();
            count(out.raw("<tr>").element("td", Wording.name(group)), higher, own.size() - higher);
            own.stream()
                    .max(Comparator.comparingDouble(marker -> Math.abs(marker.effect())))
                    .ifPresentOrElse(
                            best -> {
                                String contig = run.model()
                                        .contigs()
                                        .get(best.place().contig())
                                        .name();
                                out.element(
                                        "td class=whole",
                                        Wording.place(
                                                contig,
                                                best.place().start(),
                                                best.place().end()));
                                SortableCells.number(out, best.effect(), Wording.points(best.effect(), 1));
                            },
                            () -> out.raw("<td><td>"));
        }
        out.raw("</table></div><p class=note>A marker is called the same way in every comparison of its group, and no"
                + " other comparison has a call of a like size there. Markers have no error rate of their own."
                + (run.choice().has(OutputKind.MARKERS)
                        ? " The file ending in <code>" + Marker.SUFFIX + "</code> lists them."
                        : "")
                + "</p>");
    }

    private static String title(Compared compared) {
        return Wording.name(compared.sides().treatment()) + " versus "
                + Wording.name(compared.sides().control());
    }

    private static void count(Markup out, long... counts) {
        for (long count : counts) {
            SortableCells.number(out, (double) count, Wording.count(count));
        }
    }
}
