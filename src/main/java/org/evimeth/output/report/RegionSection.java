package org.evimeth.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.evimeth.call.Region;
import org.evimeth.genome.Contig;
import org.evimeth.option.OutputKind;
import org.evimeth.output.RunRecord;
import org.evimeth.output.annotation.Annotation;
import org.evimeth.output.annotation.Annotations;
import org.evimeth.output.matrix.RangeReader;
import org.evimeth.output.tables.Ranking;
import org.jspecify.annotations.Nullable;

/** The strongest regions: a few as figures, and more in a table. */
final class RegionSection {
    private static final int MOST_ROWS = 50;

    /** Candidates that were not called only fill a short table up to this. */
    private static final int LEAST_ROWS = 10;

    private static final int FIGURES = 4;
    private static final int MOST_BINS = 40;
    private static final int LEAST_BINS = 12;

    /** Rows times samples times bins stays near this, which bounds the size of the page. */
    private static final int MOST_POINTS = 150_000;

    private final Markup out;
    private final RunRecord run;
    private final Terms terms;
    private final Roster roster;
    private final boolean broad;
    private final List<Shown> rows = new ArrayList<>();

    private record Shown(Region region, String contig, Annotation annotation, Profile profile) {
        /** As a genome browser takes it: from 1, inclusive. */
        String range() {
            return Wording.count(region.start() + 1L) + "-" + Wording.count(region.end());
        }
    }

    private RegionSection(Markup out, RunRecord run, Roster roster) {
        this.out = out;
        this.run = run;
        this.roster = roster;
        terms = new Terms(run);
        broad = run.outcome().isBroad();
    }

    static void write(Markup out, RunRecord run, Roster roster, List<Region> regions, Annotations annotations) {
        RegionSection section = new RegionSection(out, run, roster);
        section.read(regions, annotations);
        out.raw("<section id=regions><h2>Top regions</h2>").element("p", section.introduction(regions));
        if (!section.rows.isEmpty()) {
            section.figures();
            section.table();
        }
        out.raw("</section>");
    }

    private void read(List<Region> regions, Annotations annotations) {
        int samples = roster.order().size();
        int bins = Math.max(LEAST_BINS, Math.min(MOST_BINS, MOST_POINTS / MOST_ROWS / samples));
        int most = Math.max(1, Math.min(MOST_ROWS, MOST_POINTS / bins / samples));
        if (!terms.givenRegions()) {
            most = (int)
                    Math.min(most, Math.max(LEAST_ROWS, run.outcome().dmrs().total()));
        }
        RangeReader reader = new RangeReader(run.study(), run.model().segments());
        for (Region region : Ranking.best(regions, most)) {
            Contig contig = run.model().contigs().get(region.contig());
            rows.add(new Shown(
                    region,
                    contig.name(),
                    annotations.at(contig.name(), region.start(), region.end()),
                    new Profile(
                            region.range(),
                            contig.length(),
                            reader,
                            samples,
                            rows.size() < FIGURES && broad ? 2 * bins : bins,
                            broad)));
        }
    }

    private String introduction(List<Region> regions) {
        int empty = 0;
        for (Region region : regions) {
            empty += region.sites() == 0 ? 1 : 0;
        }
        String untested =
                empty == 0 ? "" : " Left out for having no tested site: " + Wording.count(empty, "region") + ".";
        if (rows.isEmpty()) {
            return (terms.givenRegions()
                            ? "None of the given regions could be tested."
                            : "The search found no stretch of sites with enough evidence to be a candidate.")
                    + untested;
        }
        long called = run.outcome().dmrs().total();
        String shown;
        if (called == 0) {
            shown = "No region was called. These came closest, and may well be noise.";
        } else if (called > rows.size()) {
            shown = "The " + rows.size() + " strongest of the " + Wording.count(called, "called region") + ".";
        } else {
            shown = (called == 1 ? "The one called region" : "All " + called + " called regions, strongest first")
                    + (called < rows.size() ? ", then the closest of those that were not called." : ".");
        }
        return shown + (broad ? " Focal ones come first." : "") + untested
                + " Each line is one sample, and the shaded band is the region. Nearby sites are pooled.";
    }

    private void figures() {
        roster.legend(out, true);
        out.raw("<div class=pair>");
        for (int i = 0; i < Math.min(FIGURES, rows.size()); i++) {
            Shown row = rows.get(i);
            Annotation.NearestGene gene = row.annotation.gene();
            List<String> facts = new ArrayList<>();
            if (!row.region.name().isEmpty()) {
                facts.add(Wording.name(row.region.name()));
            }
            if (gene != null) {
                facts.add("nearest gene " + Wording.name(gene.name()));
            }
            facts.add(Wording.points(row.region.change(), 0) + " points over "
                    + Wording.count(row.region.sites(), "site"));
            if (!row.region.called()) {
                facts.add("not called");
            } else if (broad) {
                facts.add(
                        row.region.local().focal()
                                ? Wording.points(row.region.local().delta(), 0) + " beyond its surroundings"
                                : "not focal");
            }
            out.raw("<figure>").element("h4", (i + 1) + ". " + Wording.name(row.contig) + ":" + row.range());
            out.element("p class=facts", String.join(" · ", facts));
            row.profile.drawFigure(out, roster, row.contig);
            out.raw("</figure>");
        }
        out.raw("</div>");
    }

    private void table() {
        boolean genes = false;
        for (Shown row : rows) {
            genes |= row.annotation.feature() != null;
        }
        out.raw("<p class=search hidden><input type=search aria-label=\"Search the regions\""
                + " placeholder=\"Search these regions\"> <output></output></p>"
                + "<div class=\"scroll tall\"><table class=sortable id=region-table>");
        out.raw("<thead><tr><th class=n>#<th>Region");
        out.raw(genes ? "<th>Nearest gene" : "").raw("<th class=n>Sites");
        out.element("th class=\"n name\"", Wording.shortened(terms.control(), 20));
        out.element("th class=\"n name\"", Wording.shortened(terms.treatment(), 20));
        out.raw("<th class=n>Difference<th class=n>q").raw(broad ? "<th class=n>Local<th class=n>Local&nbsp;q" : "");
        out.raw("<th class=profile>Methylation by sample<tbody>");
        for (int i = 0; i < rows.size(); i++) {
            Shown row = rows.get(i);
            Region region = row.region;

            out.raw("<tr>");
            SortableCells.number(out, i + 1, Wording.count(i + 1));
            place(row);
            if (genes) {
                gene(row.annotation.gene());
            }
            SortableCells.number(out, region.sites(), Wording.count(region.sites()));
            SortableCells.percent(out, region.controlLevel(), 0);
            SortableCells.percent(out, region.treatmentLevel(), 0);
            double change = region.change();
            SortableCells.number(out, change, Wording.points(change, 1));
            if (region.called() && terms.signed() && change != 0) {
                out.raw(change > 0 ? " <b class=hyper>▲</b>" : " <b class=hypo>▼</b>");
            }
            SortableCells.number(out, region.logQ(), Wording.probability(region.logQ()));
            if (broad) {
                SortableCells.number(
                        out,
                        region.local().delta(),
                        Wording.points(region.local().delta(), 1));
                SortableCells.number(
                        out,
                        region.local().logQ(),
                        Wording.probability(region.local().logQ()));
            }
            out.raw("<td class=profile>");
            row.profile.drawThumbnail(out, roster);
        }
        out.raw("</table></div><p class=note>Positions count from 1, as in a genome browser. The difference is in"
                + " percentage points,"
                + " and q is the least false discovery rate at which the"
                + " region is called." + (broad ? " Local is the difference beyond that of the surroundings." : "")
                + (run.choice().has(OutputKind.REGIONS)
                        ? " The file ending in <code>.regions.tsv.gz</code> has every region."
                        : "")
                + "</p>");
    }

    private void place(Shown row) {
        Region region = row.region;
        List<String> facts = new ArrayList<>();
        if (!region.name().isEmpty()) {
            facts.add(Wording.name(region.name()));
        }
        facts.add(Wording.bases(region.end() - region.start()));
        Annotation.Feature feature = row.annotation.feature();
        if (feature != null) {
            facts.add(feature.name().toLowerCase(Locale.ROOT));
        }
        if (!region.called()) {
            facts.add("not called");
        }
        out.raw("<td class=place data-value=" + (((long) region.contig() << 31) + region.start()) + "><span>");
        out.text(Wording.name(row.contig))
                .raw(":<wbr>")
                .element("span class=whole", row.range())
                .raw("</span>");
        out.element("small", String.join(" · ", facts));
    }

    private void gene(Annotation.@Nullable NearestGene gene) {
        out.raw("<td class=name>");
        if (gene == null) {
            out.raw(Wording.MISSING);
            return;
        }
        String distance = Wording.bases(Math.abs(gene.distance())) + (gene.distance() < 0 ? " before" : " after");
        out.element("i", Wording.name(gene.name()));
        out.element("small class=whole", (gene.distance() == 0 ? "holds the" : distance) + " TSS");
    }
}
