package org.evimeth.output.tracks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.evimeth.call.Region;
import org.evimeth.call.SiteSink;
import org.evimeth.genome.Contig;
import org.evimeth.io.OutputSet;
import org.evimeth.io.Scratch;
import org.evimeth.option.OutputChoice;
import org.evimeth.option.OutputKind;
import org.evimeth.output.encoding.Bytes;
import org.evimeth.output.encoding.OutputFile;
import org.evimeth.output.tables.CallKind;
import org.evimeth.output.tables.Dmrs;
import org.evimeth.output.tables.ResultRow;
import org.evimeth.output.tables.RowFiles;
import org.jspecify.annotations.Nullable;

/** The browser outputs of a run: four bigWigs, the calls as bigBed and as BED9, the IGV session and the UCSC hub. */
public final class Tracks implements AutoCloseable {
    /** What follows the prefix in the name of the IGV session. */
    public static final String SESSION = ".igv.xml";

    private static final String HUB = ".hub.txt";

    /** The bases shown on either side of the DMR at which a session opens. */
    private static final int FLANK = 2000;

    private final OutputSet outputs;
    private final OutputChoice choice;
    private final List<Contig> contigs;
    private final String comparison;
    private final List<Track> tracks;
    private final ContigTree contigTree;
    private final List<Integer> zoomBits;
    private final Scratch scratch;

    /** Makes a temporary folder beside the outputs, for zoom levels that outgrow memory. */
    public Tracks(
            OutputSet outputs,
            OutputChoice choice,
            List<Contig> contigs,
            String control,
            String treatment,
            String measured,
            String interaction) {
        this.outputs = outputs;
        this.choice = choice;
        this.contigs = contigs;
        comparison = interaction.isEmpty() ? treatment + " against " + control : "interaction, " + interaction;
        tracks = choice.has(OutputKind.BIGWIG)
                ? Track.all(control, treatment, measured.isEmpty() ? "methylation" : measured)
                : List.of();
        contigTree = new ContigTree(contigs);
        zoomBits = ZoomLevel.plan(contigs);
        scratch = new Scratch(outputs.destination(SESSION).toAbsolutePath().resolveSibling(""));
    }

    /** What follows the prefix in the names of the chosen files. */
    public static List<String> suffixes(OutputChoice choice, String control, String treatment, boolean hub) {
        List<String> suffixes = new ArrayList<>(choice.hasTracks() ? List.of(SESSION) : List.of());
        for (CallTrack calls : CallTrack.values()) {
            suffixes.addAll(choice.has(OutputKind.TRACK_BED) ? List.of(calls.bed()) : List.of());
            suffixes.addAll(choice.has(OutputKind.BIGBED) ? List.of(calls.bigBed()) : List.of());
        }
        if (choice.has(OutputKind.BIGWIG)) {
            Track.all(control, treatment, "").forEach(track -> suffixes.add(track.suffix()));
        }
        if (hub && choice.hasBigFiles()) {
            suffixes.add(HUB);
        }
        return suffixes;
    }

    /** Starts each bigWig and hands it to {@code owner}, who closes it. */
    public void openSignals(Consumer<SiteSink> owner) {
        for (Track track : tracks) {
            owner.accept(new BigWig(open(track.suffix(), BigWig.kind()), track.signal()));
        }
    }

    /** Starts the chosen tracks of one kind of call, among {@code files}. */
    public <R extends ResultRow> void openCalls(CallKind kind, RowFiles<R> files, Function<R, String> givenName) {
        CallTrack calls = CallTrack.of(kind);
        if (choice.has(OutputKind.TRACK_BED)) {
            String label = kind == CallKind.DOMAINS ? kind.word() : calls.label;
            files.add(TrackBed.open(
                    outputs,
                    calls.bed(),
                    TrackBed.header(outputs.name(), label, comparison, calls.visibility()),
                    givenName));
        }
        if (choice.has(OutputKind.BIGBED)) {
            files.add(new BigBed<>(open(calls.bigBed(), calls.bigBedKind(files.columns())), calls::compressor));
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
        Map<CallTrack, String> files = new EnumMap<>(CallTrack.class);
        for (CallTrack calls : CallTrack.shown(!domains.rows().isEmpty())) {
            if (choice.has(OutputKind.BIGBED) && (calls.isDense() || !choice.has(OutputKind.TRACK_BED))) {
                files.put(calls, calls.bigBed());
            } else if (choice.has(OutputKind.TRACK_BED)) {
                files.put(calls, calls.bed());
            }
        }
        write(SESSION, IgvSession.text(outputs.name(), files, tracks, genome, locus));
    }

    /** Writes the hub for a UCSC assembly; {@code genes} says whether the calls have such a column. */
    public void writeHub(String assembly, boolean genes, boolean domains) {
        List<CallTrack> calls = choice.has(OutputKind.BIGBED) ? CallTrack.shown(domains) : List.of();
        write(HUB, TrackHub.text(outputs.name(), assembly, comparison, calls, tracks, genes));
    }

    private String around(Region region) {
        Contig contig = contigs.get(region.contig());
        long end = Math.min(contig.length(), (long) region.end() + FLANK);
        return contig.name() + ":" + (Math.max(0, region.start() - FLANK) + 1) + "-" + end;
    }

    private BigFile open(String suffix, BigFile.Kind kind) {
        OutputFile file = new OutputFile(outputs, suffix);
        try {
            return new BigFile(file, kind, contigTree, zoomBits, scratch);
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
