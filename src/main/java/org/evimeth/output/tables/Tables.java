package org.evimeth.output.tables;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.evimeth.call.Region;
import org.evimeth.call.SiteBlock;
import org.evimeth.call.SiteSink;
import org.evimeth.genome.Contig;
import org.evimeth.io.OutputSet;
import org.evimeth.output.annotation.Annotations;
import org.evimeth.output.encoding.Bytes;
import org.evimeth.output.encoding.OutputFile;
import org.evimeth.output.encoding.PlainText;

/** The main text outputs of a run: the tables of sites and of regions, and the BED files of their calls. */
public final class Tables {
    /** What follows the prefix in the name of the called sites' file. */
    public static final String DMC_BED = ".dmc.bed";

    /** What follows the prefix in the name of the called regions' file. */
    public static final String DMR_BED = ".dmr.bed";

    /** What follows the prefix in the name of the called domains' file. */
    public static final String DOMAINS_BED = ".domains.bed";

    private static final String SITES = ".sites.tsv.gz";
    private static final String REGIONS = ".regions.tsv.gz";

    /** What may follow the prefix in the names of the files. */
    public static final List<String> SUFFIXES = Stream.of(
                    IndexedTable.suffixes(SITES),
                    IndexedTable.suffixes(REGIONS),
                    List.of(DMC_BED, DMR_BED, DOMAINS_BED))
            .flatMap(List::stream)
            .toList();

    private static final int FORMAT_VERSION = 1;
    private static final int REGIONS_IN_A_PART = 1 << 14;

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

    /** Starts the table of every site. */
    public SiteSink openSites() {
        Bytes header = header("sites", tuning.sites(), Columns.sites());
        return new SiteTableWriter(new IndexedTable(outputs, SITES, contigs, header), this::cursor);
    }

    /** Starts the BED file of the called sites. */
    public SiteSink openDmcs() {
        return openDmcs(DMC_BED, header("dmc", tuning.sites(), dmcColumns()), dmcColumns());
    }

    /** Starts another text file of the called sites. */
    public SiteSink openDmcs(String suffix, Bytes header, List<Column<SiteRow>> columns) {
        OutputFile file = new OutputFile(outputs, suffix);
        file.append(header);
        return new DmcBed(file, columns, this::forEachDmc);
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
    public void writeRegions(List<Region> regions) {
        List<Column<RegionRow>> columns = Columns.regions(unsigned);
        try (IndexedTable table =
                new IndexedTable(outputs, REGIONS, contigs, header("regions", tuning.regions(), columns))) {
            IndexedTable.Part part = new IndexedTable.Part();
            int rows = 0;
            for (Region region : regions) {
                part.beginRow(region.contig(), region.start(), region.end());
                Column.printRow(columns, row(region, 0), part.text(), '\n');
                if (++rows % REGIONS_IN_A_PART == 0) {
                    table.append(part);
                }
            }
            table.append(part);
            table.finish();
        }
    }

    /** The called ones among all regions. */
    public Dmrs dmrs(List<Region> regions) {
        return Dmrs.of(Columns.dmrs(unsigned, !annotations.isEmpty()), regions, this::row);
    }

    /** Writes the BED file of the called regions. */
    public void writeDmrs(Dmrs dmrs) {
        TextTable.write(outputs, DMR_BED, header("dmr", tuning.regions(), dmrs.columns()), dmrs.columns(), dmrs.rows());
    }

    /** Writes the BED file of the called domains, which has the columns of the regions'. */
    public void writeDomains(Dmrs domains) {
        TextTable.write(
                outputs,
                DOMAINS_BED,
                header("domains", tuning.domains(), domains.columns()),
                domains.columns(),
                domains.rows());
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
