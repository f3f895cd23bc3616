package org.evimeth.output;

import java.util.ArrayList;
import java.util.List;
import org.evimeth.call.Region;
import org.evimeth.call.SiteSink;
import org.evimeth.io.OutputSet;
import org.evimeth.output.encoding.PlainText;
import org.evimeth.output.tables.Dmrs;
import org.evimeth.output.tables.Tables;
import org.evimeth.output.tracks.Tracks;
import org.jspecify.annotations.Nullable;

/**
 * Writes a run's tables and tracks into an {@link OutputSet}. The caller feeds and finishes every one of
 * {@link #siteSinks}, calls {@link #writeRegions} once, before or after that, commits the set, and closes this.
 */
public final class ResultWriters implements AutoCloseable {
    private final OutputSettings settings;
    private final Tables tables;
    private final @Nullable Tracks tracks;
    private final List<SiteSink> sinks = new ArrayList<>();

    /** Opens the files that take sites. */
    public ResultWriters(OutputSet outputs, OutputSettings settings) {
        this.settings = settings;
        String control = settings.control();
        String treatment = settings.treatment();
        settings.annotations().warnIfForeign(settings.contigs());
        tables = new Tables(
                outputs,
                settings.contigs(),
                control,
                treatment,
                settings.unsigned(),
                settings.annotations(),
                settings.tuning(),
                remark("measured", settings.measured()) + remark("interaction", settings.interaction()));

        tracks = settings.tracks()
                ? new Tracks(
                        outputs, settings.contigs(), control, treatment, settings.measured(), settings.interaction())
                : null;
        try {
            sinks.add(tables.openSites());
            sinks.add(tables.openDmcs());
            if (tracks != null) {
                tracks.openSites(tables, sinks::add);
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private static String remark(String key, String text) {
        return text.isEmpty() ? "" : " " + key + "=\"" + PlainText.oneLine(text).replace('"', '\'') + "\"";
    }

    /** The writers that must see every block of sites. */
    public List<SiteSink> siteSinks() {
        return List.copyOf(sinks);
    }

    /** What makes the rows of calls. */
    public Tables tables() {
        return tables;
    }

    /** Writes every output that holds regions, from all of them, called or not, sorted by contig, start and end. */
    public void writeRegions(List<Region> regions, Dmrs dmrs, Dmrs domains) {
        tables.writeRegions(regions);
        tables.writeDmrs(dmrs);
        tables.writeDomains(domains);
        if (tracks != null) {
            String assembly = settings.hubGenome();
            tracks.writeRegions(dmrs, domains);
            tracks.writeSession(dmrs, domains, settings.reference(), assembly);
            if (assembly != null) {
                tracks.writeHub(
                        assembly,
                        settings.annotations().hasGenes(),
                        !domains.rows().isEmpty());
            }
        }
    }

    /** Closes every sink, finished or not, and removes temporary files. */
    @Override
    public void close() {
        try {
            sinks.forEach(SiteSink::close);
        } finally {
            if (tracks != null) {
                tracks.close();
            }
        }
    }
}
