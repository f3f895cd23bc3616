package org.evimeth.output.tracks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.evimeth.call.Region;
import org.evimeth.call.SiteSink;
import org.evimeth.genome.Contig;
import org.evimeth.io.OutputSet;
import org.evimeth.io.Scratch;
import org.evimeth.output.encoding.Bytes;
import org.evimeth.output.encoding.OutputFile;
import org.evimeth.output.tables.Column;
import org.evimeth.output.tables.Dmrs;
import org.evimeth.output.tables.RegionRow;
import org.evimeth.output.tables.SiteRow;
import org.evimeth.output.tables.Tables;
import org.evimeth.output.tables.TextTable;
import org.jspecify.annotations.Nullable;

/** The browser outputs of a run: four bigWigs, the calls as bigBed and as BED9, the IGV session and the UCSC hub. */
public final class Tracks implements AutoCloseable {
    static final String DMR_BIG_BED = ".dmr.bb";
    static final String DMC_BIG_BED = ".dmc.bb";
    static final String DMR_BED = ".dmr.track.bed";
    static final String DOMAINS_BED = ".domains.track.bed";
    static final String DOMAINS_BIG_BED = ".domains.bb";
    private static final String DMC_BED = ".dmc.track.bed";

    private static final String SESSION = ".igv.xml";
    private static final String HUB = ".hub.txt";

    /** The bases shown on either side of the DMR at which a session opens. */
    private static final int FLANK = 2000;

    private final OutputSet outputs;
    private final List<Contig> contigs;
    private final String comparison;
    private final List<Track> tracks;
    private final ContigTree contigTree;
    private final List<Integer> zoomBits;
    private final Scratch scratch;

    /** Makes a temporary folder beside the outputs, for zoom levels that outgrow memory. */
    public Tracks(
            OutputSet outputs,
            List<Contig> contigs,
            String control,
            String treatment,
            String measured,
            String interaction) {
        this.outputs = outputs;
        this.contigs = contigs;
        comparison = interaction.isEmpty() ? treatment + " against " + control : "interaction, " + interaction;
        tracks = Track.all(control, treatment, measured.isEmpty() ? "methylation" : measured);
        contigTree = new ContigTree(contigs);
        zoomBits = ZoomLevel.plan(contigs);
        scratch = new Scratch(outputs.destination(SESSION).toAbsolutePath().resolveSibling(""));
    }

    /** What follows the prefix in the names of the files. */
    public static List<String> suffixes(String control, String treatment, boolean hub) {
        List<String> suffixes = new ArrayList<>(
                List.of(DMR_BIG_BED, DMC_BIG_BED, DMR_BED, DMC_BED, DOMAINS_BED, DOMAINS_BIG_BED, SESSION));
        Track.all(control, treatment, "").forEach(track -> suffixes.add(track.suffix()));
        if (hub) {
            suffixes.add(HUB);
        }
        return suffixes;
    }

    /** Starts each file of sites and hands it to {@code owner}, who closes it. */
    public void openSites(Tables tables, Consumer<SiteSink> owner) {
        List<Column<SiteRow>> columns = tables.dmcColumns();
        owner.accept(tables.openDmcs(
                DMC_BED,
                TrackBed.header(outputs.name(), "DMCs", comparison, "dense"),
                TrackBed.columns(columns, row -> "")));
        BigFile.Kind kind = BigBed.kind("evimethDmc", "Differentially methylated sites", columns);
        owner.accept(new DmcBigBed(open(DMC_BIG_BED, kind, contigTree), tables));
        for (Track track : tracks) {
            owner.accept(new BigWig(open(track.suffix(), BigWig.kind(), contigTree), track.signal()));
        }
    }

    /** Writes the called regions and the domains, each as BED9 and as a bigBed. */
    public void writeRegions(Dmrs dmrs, Dmrs domains) {
        writeBed(DMR_BED, "DMRs", dmrs);
        writeBigBed(DMR_BIG_BED, BigBed.kind("evimethDmr", "Differentially methylated regions", dmrs.columns()), dmrs);
        writeBed(DOMAINS_BED, "domains", domains);
        writeBigBed(
                DOMAINS_BIG_BED,
                BigBed.kind("evimethDomain", "Differentially methylated domains", domains.columns()),
                domains);
    }

    private void writeBed(String suffix, String label, Dmrs dmrs) {
        TextTable.write(
                outputs,
                suffix,
                TrackBed.header(outputs.name(), label, comparison, "pack"),
                TrackBed.columns(dmrs.columns(), row -> row.region().name()),
                dmrs.rows());
    }

    private void writeBigBed(String suffix, BigFile.Kind kind, Dmrs dmrs) {
        try (BigFile file = open(suffix, kind, contigsHolding(dmrs.rows()))) {
            BigBed<RegionRow> sections = new BigBed<>(dmrs.columns());
            for (RegionRow row : dmrs.rows()) {
                sections.add(row.region().contig(), row);
                file.append(sections.part());
            }
            sections.flush();
            file.append(sections.part());
            file.finish(dmrs.rows().size());
        }
    }

    /** Writes the IGV session, which opens at the DMR with the most evidence, on the reference or else the assembly. */
    public void writeSession(Dmrs dmrs, Dmrs domains, @Nullable Path reference, @Nullable String assembly) {
        String genome = reference == null
                ? assembly
                : reference.toAbsolutePath().normalize().toString();
        String locus = Stream.of(dmrs, domains)
                .filter(calls -> !calls.rows().isEmpty())
                .findFirst()
                .map(calls -> around(calls.strongestFirst().get(0).region()))
                .orElse(null);
        write(SESSION, IgvSession.text(outputs.name(), tracks, !domains.rows().isEmpty(), genome, locus));
    }

    /** Writes the hub for a UCSC assembly; {@code genes} says whether the calls have such a column. */
    public void writeHub(String assembly, boolean genes, boolean domains) {
        write(HUB, TrackHub.text(outputs.name(), assembly, comparison, tracks, genes, domains));
    }

    /** A length that came from the last site can fall short of a given region, which readers would then cut off. */
    private ContigTree contigsHolding(List<RegionRow> rows) {
        List<Contig> widened = new ArrayList<>(contigs);
        for (RegionRow row : rows) {
            Region region = row.region();
            Contig contig = widened.get(region.contig());
            if (region.end() > contig.length()) {
                widened.set(region.contig(), new Contig(contig.name(), region.end()));
            }
        }
        return widened.equals(contigs) ? contigTree : new ContigTree(widened);
    }

    private String around(Region region) {
        Contig contig = contigs.get(region.contig());
        long end = Math.min(contig.length(), (long) region.end() + FLANK);
        return contig.name() + ":" + (Math.max(0, region.start() - FLANK) + 1) + "-" + end;
    }

    private BigFile open(String suffix, BigFile.Kind kind, ContigTree tree) {
        OutputFile file = new OutputFile(outputs, suffix);
        try {
            return new BigFile(file, kind, tree, zoomBits, scratch);
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    private void write(String suffix, String text) {
        OutputFile.write(outputs, suffix, new Bytes().putText(text));
    }

    @Override
    public void close() {
        scratch.close();
    }
}
