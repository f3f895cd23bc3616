package org.evimeth.output.tracks;

import java.util.List;
import org.evimeth.output.encoding.Compressor;
import org.evimeth.output.encoding.LayoutCompressor;
import org.evimeth.output.tables.CallKind;
import org.evimeth.output.tables.Column;

/** The tracks of one kind of call, in the order in which browsers show them. */
enum CallTrack {
    DOMAINS(CallKind.DOMAINS, "Domains", "evimethDomain", "domains"),
    REGIONS(CallKind.REGIONS, "DMRs", "evimethDmr", "regions"),
    SITES(CallKind.SITES, "DMCs", "evimethDmc", "sites");

    final CallKind kind;
    final String label;
    private final String table;
    private final String noun;

    CallTrack(CallKind kind, String label, String table, String noun) {
        this.kind = kind;
        this.label = label;
        this.table = table;
        this.noun = noun;
    }

    static CallTrack of(CallKind kind) {
        return valueOf(kind.name());
    }

    /** Those that a session or hub shows: the domains only if any was called. */
    static List<CallTrack> shown(boolean domains) {
        return domains ? List.of(values()) : List.of(REGIONS, SITES);
    }

    String bed() {
        return "." + kind.word() + ".track.bed";
    }

    String bigBed() {
        return "." + kind.word() + ".bb";
    }

    /** Whether the calls are so many that they are drawn on one line, and best read through an index. */
    boolean isDense() {
        return this == SITES;
    }

    /** In UCSC's words. */
    String visibility() {
        return isDense() ? "dense" : "pack";
    }

    /** Regions are fewer, and their rows have repeats that only a search finds. */
    Compressor compressor() {
        return isDense() ? LayoutCompressor.of(LayoutCompressor.Layout.CALLS) : Compressor.general();
    }

    BigFile.Kind bigBedKind(List<? extends Column<?>> columns) {
        return BigBed.kind(table, "Differentially methylated " + noun, columns);
    }
}
