package org.evimeth.output.workbook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.evimeth.call.Region;
import org.evimeth.call.data.Segment;
import org.evimeth.output.Findings;
import org.evimeth.output.RunRecord;
import org.evimeth.output.annotation.Annotation;
import org.evimeth.output.matrix.RangeReader;
import org.evimeth.output.tables.CallKind;
import org.evimeth.output.tables.Column;
import org.evimeth.output.tables.Ranking;
import org.evimeth.output.tables.RegionRow;
import org.evimeth.output.tables.TopSites;

/** The sheets to start from: the strongest regions and sites, with the few columns that a reader needs. */
final class TopSheets {
    static final String REGIONS = "Top regions";

    private static final int MOST_REGIONS = 500;
    private static final int NEAR_MISSES = 25;

    /** Rows times samples. Each cell is read from a store. */
    private static final int MOST_LEVELS = 6000;

    /** Above this many samples the sheet leaves out their levels. */
    private static final int MOST_SAMPLES = 1000;

    private static final List<String> LEADING =
            List.of("rank", "name", "gene", "feature", "direction", "adjusted_delta", "q");
    private static final List<String> LOCAL = List.of("local_delta", "q_local");

    private TopSheets() {}

    /** The strongest calls or, without any, the regions that came closest. */
    static ClientWorkbook.Listing<RegionRow> regions(RunRecord run, List<Region> regions, Findings findings) {
        List<String> samples = run.model().design().samples();
        List<RegionRow> calls = findings.dmrs().strongestFirst();
        List<RegionRow> rows = calls.isEmpty()
                ? Ranking.best(regions, NEAR_MISSES).stream()
                        .map(region -> new RegionRow(
                                region,
                                run.model().contigs().get(region.contig()).name(),
                                findings.annotations(),
                                0))
                        .toList()
                : List.copyOf(calls.subList(
                        0,
                        Math.min(
                                calls.size(),
                                Math.max(NEAR_MISSES, Math.min(MOST_REGIONS, MOST_LEVELS / samples.size())))));
        List<String> names = new ArrayList<>(LEADING.subList(calls.isEmpty() ? 1 : 0, LEADING.size()));
        names.addAll(run.outcome().isBroad() ? LOCAL : List.of());
        names.addAll(List.of("lowest_group", "highest_group", "n_sites"));
        List<Column<RegionRow>> columns = new ArrayList<>();
        names.forEach(name -> findings.dmrs().columns().stream()
                .filter(column -> column.name().equals(name))
                .forEach(columns::add));
        if (calls.isEmpty()) {
            columns.add(
                    1,
                    Column.text(
                            "called", "No region was called; these came closest, and may well be noise", row -> "no"));
        }
        if (samples.size() <= MOST_SAMPLES) {
            Map<Segment, double[]> levels = levels(run, rows);
            for (String sample : run.model().sheetOrder()) {
                int index = samples.indexOf(sample);
                columns.add(Column.real(
                        sample,
                        "Methylated fraction in this sample",
                        row -> Objects.requireNonNull(levels.get(row.region().range()))[index]));
            }
        }
        String note = calls.isEmpty()
                ? rows.isEmpty()
                        ? "No region was called, or came close."
                        : "No region was called. These came closest, and may well be noise."
                : rows.size() < calls.size()
                        ? "The strongest of " + calls.size() + "; the sheet Regions has more."
                        : "";
        return new ClientWorkbook.Listing<>(REGIONS, columns, rows, "", "", note);
    }

    static ClientWorkbook.Listing<TopSites.Site> sites(RunRecord run, Findings findings) {
        List<Column<TopSites.Site>> columns = new ArrayList<>();
        columns.add(
                Column.text("name", "The position, counted from 1", site -> site.contig() + ":" + (site.start() + 1)));
        if (findings.annotations().hasGenes()) {
            columns.add(Column.text(
                    "gene",
                    "Name of the gene with the nearest TSS",
                    site -> Optional.ofNullable(findings.annotations()
                                    .at(site.contig(), site.start(), site.start() + 1)
                                    .gene())
                            .map(Annotation.NearestGene::name)
                            .orElse("")));
        }
        columns.addAll(List.of(
                Column.real(
                        "adjusted_delta", "The effect that was tested, as a fraction", TopSites.Site::adjustedDelta),
                Column.probability("q", "The q-value that decides the call", TopSites.Site::logQ),
                Column.real("log_e", "The evidence, by which the sites are sorted", TopSites.Site::logE),
                Column.real("control_level", "Methylated fraction in the control group", TopSites.Site::controlLevel),
                Column.real(
                        "treatment_level",
                        "Methylated fraction in the treatment group",
                        TopSites.Site::treatmentLevel)));
        long all = run.outcome().dmcs().total();
        return new ClientWorkbook.Listing<>(
                "Top sites",
                columns,
                findings.topSites(),
                "",
                "No site was called.",
                all > TopSites.MOST
                        ? "The strongest of " + all + ". " + ClientWorkbook.rest(CallKind.SITES, run.choice())
                        : "");
    }

    /** In genome order, so that neighbours share the stores' blocks. */
    private static Map<Segment, double[]> levels(RunRecord run, List<RegionRow> rows) {
        RangeReader reader = new RangeReader(run.study(), run.model().segments());
        Map<Segment, double[]> levels = new HashMap<>();
        List<Segment> ranges = rows.stream()
                .map(row -> row.region().range())
                .sorted(Comparator.comparingInt(Segment::contig).thenComparingInt(Segment::from))
                .toList();
        reader.batches(ranges)
                .forEach(batch -> reader.sum(batch).forEach(counts -> levels.put(counts.range(), counts.levels())));
        return levels;
    }
}
