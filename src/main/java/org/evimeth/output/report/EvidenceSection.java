package org.evimeth.output.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.evimeth.call.sites.SiteStatistic;
import org.evimeth.call.sites.SiteStatistics;
import org.evimeth.output.RunRecord;

/** The evidence at single sites, and the tests side by side. */
final class EvidenceSection {

    private static final int MOST_SETS = 8;

    private final Markup out;
    private final Terms terms;
    private final SiteTally tally;
    private final List<String> tests;

    private EvidenceSection(Markup out, RunRecord run, SiteTally tally) {
        this.out = out;
        this.tally = tally;
        terms = new Terms(run);
        String own = terms.defaultTest() ? Terms.capitalised(terms.model()) : "This report";
        tests = Stream.concat(Stream.of(own), SiteStatistics.BASELINES.stream().map(SiteStatistic::label))
                .toList();
    }

    static void write(Markup out, RunRecord run, SiteTally tally) {
        EvidenceSection section = new EvidenceSection(out, run, tally);
        section.evidence();
        section.comparison();
    }

    private void evidence() {
        out.raw("<section id=evidence><h2>Evidence at single sites</h2>");
        out.element(
                "p",
                "An e-value says how much better a difference explains the reads than no difference does. The"
                        + " plots show its natural log under " + terms.model()
                        + ": 0 is no evidence, and each 2.3 more is ten"
                        + " times as much."
                        + (terms.defaultTest() ? "" : " Colour marks the calls of " + terms.test() + "."));
        out.raw("<figure><h3>Along the genome</h3>");
        legend();
        EvidencePlots.genome(out, tally, 0, "Evidence (log e)", 240, terms.signed(), true);
        long bases = Math.max(1, tally.axis().length() / GenomeAxis.BINS);
        out.element(
                "figcaption",
                "Each bar is the strongest site in about " + Wording.bases(bases)
                        + (terms.signed()
                                ? ": upward for those " + terms.labels().rise() + ", downward for those "
                                        + terms.labels().fall() + "."
                                : "."));
        out.raw("</figure><figure><h3>Evidence and size of the difference</h3>");
        legend();
        EvidencePlots.volcano(
                out, tally, terms.signed(), Wording.shortened(terms.labels().axis(), 67) + " (percentage points)");
        out.raw("<figcaption>A volcano plot of every tested site. A cell is coloured if it holds a call, and is darker"
                + " from 10, 100 and 1,000 sites. Sites with no evidence lie in the bottom row."
                + " Horizontal bands arise as e-values are concentrated where they can decide a call."
                + "</figcaption></figure>"
                + "</section>");
    }

    private void legend() {
        out.raw("<p class=legend><span><b class=hyper>▲</b> ");
        if (terms.signed()) {
            out.text("called, " + terms.labels().rise()).raw("</span><span><b class=hypo>▼</b> ");
            out.text("called, " + terms.labels().fall());
        } else {
            out.raw("called");
        }
        out.raw("</span><span><b class=plain>■</b> not called</span></p>");
    }

    private void comparison() {
        out.raw("<section id=tests><h2>The tests compared</h2>");
        String baselines = Terms.capitalised(Wording.list(
                SiteStatistics.BASELINES.stream().map(SiteStatistic::title).toList(), SiteTally.TESTS));
        if (!terms.named()) {
            out.element("p", baselines + " compare two named groups. This run names none, so they were not computed.")
                    .raw("</section>");
            return;
        }
        out.element(
                "p",
                "The sites in this report were called by " + terms.test() + ". " + baselines
                        + " are shown at the same nominal rate of " + terms.fdr() + ". "
                        + (terms.moderated()
                                ? "These pool each group’s reads and ignore variation between replicates,"
                                        + " so more calls"
                                        + " from them need not mean more true differences."
                                : "The score test is an approximation that calls too much where reads are few.")
                        + (terms.run().model().settings().minDelta() > 0
                                ? " They also ignore the least difference."
                                : "")
                        + (terms.run().model().design().contrast().isInteraction()
                                ? " They test the difference between " + terms.treatment() + " and " + terms.control()
                                        + ", not the interaction."
                                : terms.run().model().design().testedDf() > 1
                                        ? " They compare only " + terms.treatment() + " with " + terms.control() + "."
                                        : ""));
        out.raw("<figure class=tracks>");
        legend();
        for (int test = 0; test < SiteTally.TESTS; test++) {
            String name = test == 0 && !terms.defaultTest() ? Terms.capitalised(terms.model()) : tests.get(test);
            out.element("h4", name + (test == 0 ? ", with this report’s calls" : ""));
            boolean pValues = test > 0 && SiteStatistics.BASELINES.get(test - 1).givesPValues();
            EvidencePlots.genome(out, tally, test, pValues ? "−log p" : "log e", 96, true, test == SiteTally.TESTS - 1);
        }
        out.raw("</figure><div class=pair><figure><h3>Calls in common</h3>");
        overlap();
        out.raw("<figcaption>The sites that both tests call, with each test’s own total in bold. Underneath is the"
                + " share of all tested sites on which the two agree, called or not.</figcaption></figure>");
        sets();
        out.raw("</div></section>");
    }

    private void overlap() {
        out.raw("<div class=scroll><table id=overlap><thead><tr><td>");
        for (String test : tests) {
            out.element("th class=n", test);
        }
        out.raw("<tbody>");
        for (int a = 0; a < SiteTally.TESTS; a++) {
            out.raw("<tr>").element("th scope=row", tests.get(a));
            for (int b = 0; b < SiteTally.TESTS; b++) {
                long both = tally.calledByAll(1 << a | 1 << b);
                long disputed = tally.calledByAll(1 << a) + tally.calledByAll(1 << b) - 2 * both;
                out.raw("<td class=n>").element(a == b ? "b" : "span", Wording.count(both));
                if (a != b) {
                    // Rounded down, so that 100% means every site.
                    double agreed = 1 - (double) disputed / tally.calledByAll(0);
                    out.element("small", Wording.percent(Math.floor(agreed * 1e4) / 1e4, 2));
                }
            }
        }
        out.raw("</table></div>");
    }

    private String head(int test) {
        return test > 0
                ? Terms.capitalised(SiteStatistics.BASELINES.get(test - 1).name())
                : terms.defaultTest() ? "FSEB" : "Report";
    }

    /** An UpSet plot on its side. */
    private void sets() {
        List<Integer> sets = new ArrayList<>();
        for (int set = 1; set < 1 << SiteTally.TESTS; set++) {
            if (tally.calledByOnly(set) > 0) {
                sets.add(set);
            }
        }
        out.raw("<figure><h3>Which tests call a site</h3>");
        if (sets.isEmpty()) {
            out.raw("<p>None of the tests calls any site.</p></figure>");
            return;
        }
        sets.sort(Comparator.comparingLong(set -> -tally.calledByOnly(set)));
        int rows = Math.min(MOST_SETS, sets.size());
        double left = 8 + 48 * SiteTally.TESTS;
        out.svg(270 + (int) left, 30 + 26 * rows, "The number of sites called by each combination of tests");

        for (int test = 0; test < SiteTally.TESTS; test++) {
            out.label("mid dark", 24 + 48 * test, 16, head(test));
        }
        for (int row = 0; row < rows; row++) {
            int set = sets.get(row);
            double y = 39 + 26 * row;
            for (int test = 0; test < SiteTally.TESTS; test++) {
                out.path((set >> test & 1) == 1 ? "fill g0" : "absent").point('M', 18 + 48 * test, y);
                out.raw("a6 6 0 1 0 12 0a6 6 0 1 0-12 0").endPath();
            }
            double width = Math.max(1, 195.0 * tally.calledByOnly(set) / tally.calledByOnly(sets.get(0)));
            out.path("fill g0").box(left, y - 7, width, 14).endPath();
            out.label("dark", left + 6 + width, y + 4, Wording.count(tally.calledByOnly(set)));
        }
        out.raw("</svg>")
                .element(
                        "figcaption",
                        "Sites called by exactly the tests with a filled dot"
                                + (rows < sets.size() ? ", for the " + rows + " commonest combinations." : "."));
        out.raw("</figure>");
    }
}
