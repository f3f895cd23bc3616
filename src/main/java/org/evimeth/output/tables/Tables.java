package org.evimeth.output.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.evimeth.call.Region;
import org.evimeth.call.SiteBlock;
import org.evimeth.call.SiteSink;
import org.evimeth.genome.Contig;
import org.evimeth.io.Lazy;
import org.evimeth.io.OutputSet;
import org.evimeth.option.OutputChoice;
import org.evimeth.option.OutputKind;
import org.evimeth.output.annotation.Annotations;
import org.evimeth.output.encoding.Bytes;
import org.evimeth.output.encoding.PlainText;

/** The main text outputs of a run: the tables of sites and of regions, and the BED files of their calls. */
public final class Tables {
    /** What follows the prefix in the name of the table of every site. */
    public static final String SITES = ".sites.tsv.gz";

    /** What follows the prefix in the name of the table of every region. */
    public static final String REGIONS = ".regions.tsv.gz";

    private static final int FORMAT_VERSION = 1;

    private final OutputSet outputs;
    private final List<Contig> contigs;
    private final String control;
    private final String treatment;
    private final Unsigned unsigned;
    private final Annotations annotations;
    private final Tuning tuning;
    private final String remarks;

    /** The group names go into the headers, and the remarks follow the kind on their first line. */
    public Tables(
            OutputSet outputs,
            List<Contig> contigs,
            String control,
            String treatment,
            Unsigned unsigned,
            Annotations annotations,
            Tuning tuning,
            String remarks) {
        this.outputs = outputs;
        this.contigs = contigs;
        this.control = control;
        this.treatment = treatment;
        this.unsigned = unsigned;
        this.annotations = annotations;
        this.tuning = tuning;
        this.remarks = remarks;
    }

    /** What may follow the prefix in the names of the chosen files. */
    public static List<String> suffixes(OutputChoice choice) {
        List<String> suffixes = new ArrayList<>();
        suffixes.addAll(choice.has(OutputKind.SITES) ? IndexedTable.suffixes(SITES) : List.of());
        suffixes.addAll(choice.has(OutputKind.REGIONS) ? IndexedTable.suffixes(REGIONS) : List.of());
        for (CallKind kind : CallKind.values()) {
            suffixes.addAll(choice.has(kind.plain) ? List.of(kind.bed()) : List.of());
            suffixes.addAll(choice.has(kind.compressed) ? IndexedTable.suffixes(kind.compressedBed()) : List.of());
        }
        return suffixes;
    }

    /** Starts the table of every site. */
    public SiteSink openSites() {
        Bytes header = header("sites", tuning.sites(), Columns.sites());
        return new SiteTableWriter(new IndexedTable(outputs, SITES, contigs, header), this::cursor);
    }

    /** Starts the chosen BED files of one kind of call, among {@code files}. */
    public <R extends ResultRow> void openBeds(CallKind kind, OutputChoice choice, RowFiles<R> files) {
        boolean tuned =
                switch (kind) {
                    case SITES -> tuning.sites();
                    case REGIONS -> tuning.regions();
                    case DOMAINS -> tuning.domains();
                };
        Bytes header = header(kind.word(), tuned, files.columns());
        if (choice.has(kind.plain)) {
            files.add(new PlainRows<>(outputs, kind.bed(), header, (row, text, out) -> text.copy(0, out, '\n')));
        }
        if (choice.has(kind.compressed)) {
            files.add(new IndexedRows<>(new IndexedTable(outputs, kind.compressedBed(), contigs, header)));
        }
    }

    /** The sink that writes the called sites to these files, and closes them. */
    public SiteSink dmcSink(RowFiles<SiteRow> files) {
        return new DmcSink(this, files);
    }

    /** The columns of the called sites. */
    public List<Column<SiteRow>> dmcColumns() {
        return Columns.dmcs(unsigned, !annotations.isEmpty());
    }

    /** Visits a block's called sites, in order. A row is valid only during its visit. */
    public void forEachDmc(SiteBlock block, Consumer<? super SiteRow> action) {
        SiteRow row = cursor(block);
        boolean[] called = block.called();
        for (int i = 0; i < block.size(); i++) {
            if (called[i]) {
                row.index = i;
                action.accept(row);
            }
        }
    }

    /** Writes the table of every region. They are sorted by contig and start. */
    public void writeRegions(List<Region> regions, int threads) {
        try (RowFiles<RegionRow> files = new RowFiles<>(Columns.regions(unsigned))) {
            files.add(new IndexedRows<>(
                    new IndexedTable(outputs, REGIONS, contigs, header("regions", tuning.regions(), files.columns()))));
            files.write(
                    Lazy.list(regions.size(), i -> row(regions.get(i), 0)),
                    row -> row.region().contig(),
                    threads);
        }
    }

    /** The called ones among all regions. */
    public Dmrs dmrs(List<Region> regions) {
        return Dmrs.of(Columns.dmrs(unsigned, !annotations.isEmpty()), regions, this::row);
    }

    private RegionRow row(Region region, int rank) {
        return new RegionRow(region, contigs.get(region.contig()).name(), annotations, rank);
    }

    private SiteRow cursor(SiteBlock block) {
        return new SiteRow(block, contigs.get(block.contig()).name(), annotations);
    }

    private Bytes header(String kind, boolean tuned, List<? extends Column<?>> columns) {
        Bytes out = new Bytes()
                .putText("##evimeth=" + kind + remarks + tuning.remark(tuned) + "\n##format_version=" + FORMAT_VERSION);
        out.putText("\n##control=" + PlainText.oneLine(control) + "\n##treatment=" + PlainText.oneLine(treatment));
        String separator = "\n#";
        for (Column<?> column : columns) {
            out.putText(separator).putText(column.name());
            separator = "\t";
        }
        return out.put('\n');
    }
}
