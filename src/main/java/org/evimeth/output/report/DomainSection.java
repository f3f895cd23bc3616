package org.evimeth.output.report;

import java.util.List;
import org.evimeth.call.Region;
import org.evimeth.output.RunRecord;
import org.evimeth.output.matrix.RangeReader;
import org.evimeth.output.tables.CallKind;
import org.evimeth.output.tables.Dmrs;
import org.evimeth.output.tables.RegionRow;

/** The called domains. */
final class DomainSection {
    private static final int MOST_ROWS = 10;
    private static final int BINS = 40;

    /** Above this many samples the rows have no picture, which keeps the page small. */
    private static final int MOST_DRAWN = 250;

    private DomainSection() {}

    static void write(Markup out, RunRecord run, Roster roster, Dmrs domains) {
        List<RegionRow> shown = domains.strongestFirst()
                .subList(0, Math.min(MOST_ROWS, domains.rows().size()));
        out.raw("<section id=domains><h2>Domains</h2><p>")
                .text("A domain is a long block, of at least 20 kb and 50 sites, that holds a difference;"
                        + " not every site in it need differ, and it may hold called regions. "
                        + Terms.capitalised(Wording.count(domains.rows().size(), "domain"))
                        + (domains.rows().size() == 1 ? " covers " : " cover ") + Wording.bases(domains.bases()) + ".");
        if (shown.size() < domains.rows().size()) {
            out.raw(" These are the strongest"
                    + CallKind.DOMAINS
                            .written(run.choice())
                            .map(file -> "; the file ending in <code>" + file + "</code> has them all.")
                            .orElse("."));
        }
        out.raw("</p>");
        boolean drawn = roster.order().size() <= MOST_DRAWN;
        if (drawn) {
            roster.legend(out, true);
        }
        out.raw("<div class=scroll><table class=sortable id=domain-table>"
                        + "<thead><tr><th>Domain<th class=n>Length<th class=n>Sites"
                        + "<th class=n>Difference<th class=n>q")
                .raw(drawn ? "<th class=profile>Methylation by sample" : "")
                .raw("<tbody>");
        RangeReader reader = new RangeReader(run.study(), run.model().segments());
        for (RegionRow domain : shown) {
            Region region = domain.region();
            out.raw("<tr>").element("td class=whole", Wording.place(domain.contig(), domain.start(), domain.end()));
            SortableCells.number(out, domain.end() - domain.start(), Wording.bases(domain.end() - domain.start()));
            SortableCells.number(out, region.sites(), Wording.count(region.sites()));
            SortableCells.number(out, domain.change(), Wording.points(domain.change(), 1));
            SortableCells.number(out, domain.logQ(), Wording.probability(domain.logQ()));
            if (drawn) {
                int length = run.model().contigs().get(region.contig()).length();
                new Profile(region.range(), length, reader, roster.order().size(), BINS, false)
                        .drawThumbnail(out.raw("<td class=profile>"), roster);
            }
        }
        out.raw("</table></div></section>");
    }
}
