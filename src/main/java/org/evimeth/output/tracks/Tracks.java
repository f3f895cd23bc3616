package org.evimeth.output.tracks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.evimeth.call.Region;
import org.evimeth.call.SiteSink;
import org.evimeth.genome.Contig;
import org.evimeth.io.OutputSet;
import org.evimeth.io.Scratch;
import org.evimeth.output.encoding.Bytes;
import org.evimeth.output.encoding.OutputFile;
import org.evimeth.output.tables.Column;
import org.jspecify.annotations.Nullable;

/** The browser outputs of a run: four bigWigs, the bigBed of DMRs, the IGV session and the UCSC hub. */
public final class Tracks implements AutoCloseable {
    static final String DMR_BIG_BED = ".dmr.bb";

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
    public Tracks(OutputSet outputs, List<Contig> contigs, String control, String treatment) {
        this.outputs = outputs;
        this.contigs = contigs;
        comparison = treatment + " against " + control;
        tracks = Track.all(control, treatment);
        contigTree = new ContigTree(contigs);
        zoomBits = ZoomLevel.plan(contigs);
        scratch = new Scratch(outputs.destination(SESSION).toAbsolutePath().resolveSibling(""));
    }

    /** Has the commit delete those browser outputs of an earlier run that this run does not write. */
    public static void retire(OutputSet outputs, String control, String treatment) {
        for (Track track : Track.all(control, treatment)) {
            outputs.retire(track.suffix());
        }
        List.of(DMR_BIG_BED, SESSION, HUB).forEach(outputs::retire);
    }

    /** Starts each bigWig and hands it to {@code owner}, who closes it. */
    public void openBigWigs(Consumer<SiteSink> owner) {
        for (Track track : tracks) {
            owner.accept(new BigWig(open(track.suffix(), BigWig.kind(), contigTree), track.signal()));
        }
    }

    /** Writes the bigBed of the called regions, whose columns begin with those of BED9. */
    public void writeDmrs(List<Column<Region>> columns, List<Region> dmrs) {
        try (BigFile file = open(DMR_BIG_BED, BigBed.kind(columns), contigsHolding(dmrs))) {
            BigBed.write(file, columns, dmrs);
        }
    }

    /** Writes the IGV session, which opens at the DMR with the most evidence, on the reference or else the assembly. */
    public void writeSession(List<Region> dmrs, @Nullable Path reference, @Nullable String assembly) {
        String genome = reference == null
                ? assembly
                : reference.toAbsolutePath().normalize().toString();
        String locus = dmrs.stream()
                .max(Comparator.comparingDouble(Region::logE))
                .map(this::around)
                .orElse(null);
        write(SESSION, IgvSession.text(outputs.name(), tracks, genome, locus));
    }

    /** Writes the hub for a UCSC assembly. */
    public void writeHub(String assembly) {
        write(HUB, TrackHub.text(outputs.name(), assembly, comparison, tracks));
    }

    /** A length that came from the last site can fall short of a given region, which readers would then cut off. */
    private ContigTree contigsHolding(List<Region> regions) {
        List<Contig> widened = new ArrayList<>(contigs);
        for (Region region : regions) {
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
