package org.evimeth.output.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import org.evimeth.option.OutputKind;
import org.evimeth.output.Findings;
import org.evimeth.output.RunRecord;
import org.evimeth.output.genes.FeatureTally.Breakdown;
import org.evimeth.output.genes.FeatureTally.Share;
import org.evimeth.output.genes.GeneHits;
import org.evimeth.output.genes.GeneSetResult;

/** The genes, kinds of feature and gene sets that the calls fall in. */
final class GeneSection {
    private static final int MOST_GENES = 25;
    private static final int MOST_SETS = 15;
    private static final int MOST_MEMBERS = 8;

    /** One bar of each class. */
    private record Series(String name, String style, ToLongFunction<Share> sites) {}

    private static final List<Series> SERIES = List.of(
            new Series("all tested sites", "plain", Share::tested),
            new Series("sites in called regions", "g0", Share::inDmrs),
            new Series("called sites", "g3", Share::dmcs));

    private GeneSection() {}

    static void write(Markup out, RunRecord run, Findings findings) {
        out.raw("<section id=genes><h2>Genes and features</h2>");
        if (findings.annotations().hasGenes()) {
            genes(out, run, findings, run.outcome().isBroad());
        }
        List<Series> shown = SERIES.stream()
                .filter(series -> findings.features().get(0).shares().stream()
                                .mapToLong(series.sites)
                                .sum()
                        > 0)
                .toList();
        out.element("h3", shown.size() > 1 ? "Where the calls lie" : "Where the tested sites lie")
                .raw("<p class=legend>");
        shown.forEach(series -> out.raw("<span><b class=" + series.style + ">■</b> ")
                .text(series.name)
                .raw("</span>"));
        out.raw("</p><div class=pair>");
        findings.features().forEach(breakdown -> features(out, breakdown));
        out.raw("</div>");
        if (shown.size() > 1) {
            out.raw("<p class=note>Each bar is a share of its own kind of site,"
                    + " and × compares it with the share of all tested sites."
                    + " It is a description, not a test: neighbouring sites are called"
                    + " together, and calls are easier where reads are many.</p>");
        }
        if (!findings.geneSets().isEmpty()) {
            sets(out, findings.geneSets(), run);
        }
        out.raw("</section>");
    }

    private static void genes(Markup out, RunRecord run, Findings findings, boolean broad) {
        List<GeneHits> genes = findings.genes();
        out.raw("<p>")
                .text("Of " + Wording.count(findings.testedGenes(), "gene") + " with a tested site, "
                        + (genes.isEmpty() ? "none" : Wording.count(genes.size()))
                        + (genes.size() > 1 ? " have" : " has")
                        + " a call in the gene or in a promoter: from 2,000 bases"
                        + " before the start of any transcript to 500 after it.");
        if (genes.isEmpty()) {
            out.raw("</p>");
            return;
        }
        if (broad) {
            out.text(" Those with a focal region come first, and show it: "
                    + Wording.count(
                            genes.stream()
                                    .filter(hits -> hits.focal().isPresent())
                                    .count(),
                            "gene") + ".");
        }
        out.raw(
                genes.size() > MOST_GENES
                        ? " These are the strongest"
                                + (run.choice().has(OutputKind.GENES)
                                        ? "; the file ending in <code>.genes.tsv</code> has them all."
                                        : ".")
                        : "");
        out.raw("</p><div class=\"scroll tall\"><table class=sortable id=gene-table>"
                + "<thead><tr><th>Gene<th>Part<th>Direction<th class=n>Regions"
                + "<th class=n>Called sites<th class=n>Tested sites"
                + "<th>Best call<th class=n>Difference<th class=n>q<tbody>");
        for (GeneHits hits : genes.subList(0, Math.min(MOST_GENES, genes.size()))) {
            out.raw("<tr><td class=name>").element("i", Wording.name(hits.gene().name()));
            out.element("td", hits.feature()).element("td", hits.direction());
            for (int count : new int[] {hits.dmrs(), hits.dmcs(), hits.sites()}) {
                SortableCells.number(out, count, Wording.count(count));
            }
            GeneHits.Best best = hits.focal()
                    .filter(call -> broad)
                    .map(call -> new GeneHits.Best(call.start(), call.end(), call.change(), call.logE(), call.logQ()))
                    .orElse(hits.best());
            out.element("td class=whole", Wording.place(hits.contig(), best.start(), best.end()));
            SortableCells.number(out, best.change(), Wording.points(best.change(), 1));
            SortableCells.number(out, best.logQ(), Wording.probability(best.logQ()));
        }
        out.raw("</table></div>");
    }

    private static void features(Markup out, Breakdown breakdown) {
        List<Share> shares = breakdown.shares();
        long[] totals = SERIES.stream()
                .mapToLong(series -> shares.stream().mapToLong(series.sites).sum())
                .toArray();
        int bars = (int) Arrays.stream(totals).filter(total -> total > 0).count();
        int step = 13 * bars + 10;
        out.raw("<figure>").element("h4", Wording.name(breakdown.title()));
        out.svg(470, step * shares.size() + 4, "The share of sites in each class");
        for (int row = 0; row < shares.size(); row++) {
            double top = 6 + step * row;
            out.label("end dark", 66, top + 6.5 * bars + 3, shares.get(row).name());
            double background = (double) shares.get(row).tested() / totals[0];
            for (int i = 0; i < totals.length; i++) {
                if (totals[i] > 0) {
                    double share = (double) SERIES.get(i).sites.applyAsLong(shares.get(row)) / totals[i];
                    out.path("fill " + SERIES.get(i).style)
                            .box(74, top, 300 * share, 11)
                            .endPath();
                    out.label(
                            "",
                            79 + 300 * share,
                            top + 9.5,
                            Wording.percent(share, 1)
                                    + (i > 0 && share > 0 ? ", " + Wording.fixed(share / background, 1) + "×" : ""));
                    top += 13;
                }
            }
        }
        out.raw("</svg></figure>");
    }

    private static void sets(Markup out, List<GeneSetResult> sets, RunRecord run) {
        boolean broad = run.outcome().isBroad();
        List<GeneSetResult> shown = sets.stream()
                .filter(set -> set.leading(broad).tail().observed() > 0)
                .limit(MOST_SETS)
                .toList();
        long passing = sets.stream()
                .filter(set ->
                        set.leading(broad).logQ() <= run.model().settings().logLevel())
                .count();
        out.raw("<h3>Gene sets</h3>")
                .element(
                        "p",
                        "Of "
                                + Wording.count(
                                        sets.stream()
                                                .filter(set -> set.tested() > 0)
                                                .count(),
                                        "set")
                                + " with a tested gene, " + (passing == 0 ? "none" : Wording.count(passing))
                                + (passing > 1 ? " are" : " is")
                                + (broad ? " hit by focal regions" : " hit")
                                + " more often than genes with as many tested sites, at a false discovery rate of "
                                + new Terms(run).fdr() + "."
                                + (shown.size() > passing
                                        ? " A set with a greater q is shown only as coming closest."
                                        : ""));
        if (shown.isEmpty()) {
            return;
        }
        out.raw("<div class=scroll><table class=sortable id=set-table>"
                + "<thead><tr><th>Gene set<th class=n>Tested genes<th class=n>Hit"
                + "<th class=n>Expected<th class=n>p<th class=n>q<th>Genes hit<tbody>");
        for (GeneSetResult set : shown) {
            out.raw("<tr>").element("td class=name", Wording.shortened(set.set().name(), 80));
            SortableCells.number(out, set.tested(), Wording.count(set.tested()));
            SortableCells.number(
                    out,
                    set.leading(broad).tail().observed(),
                    Wording.count(set.leading(broad).tail().observed()));
            SortableCells.number(
                    out,
                    set.leading(broad).tail().expected(),
                    Wording.fixed(set.leading(broad).tail().expected(), 1));
            SortableCells.number(
                    out,
                    set.leading(broad).tail().logP(),
                    Wording.probability(set.leading(broad).tail().logP()));
            SortableCells.number(
                    out,
                    set.leading(broad).logQ(),
                    Wording.probability(set.leading(broad).logQ()));
            out.raw("<td>")
                    .element(
                            "i",
                            Wording.list(
                                    set.leading(broad).hit().stream()
                                            .map(Wording::name)
                                            .toList(),
                                    MOST_MEMBERS));
        }
        out.raw("</table></div><p class=note>Neighbouring genes that one call could hit together count once."
                + (run.choice().has(OutputKind.GENES)
                        ? " The file ending in <code>.gene_sets.tsv</code> has every set."
                        : "")
                + "</p>");
    }
}
