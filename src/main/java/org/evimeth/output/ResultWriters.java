package org.evimeth.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.evimeth.call.Region;
import org.evimeth.call.SiteSink;
import org.evimeth.io.OutputSet;
import org.evimeth.option.OutputKind;
import org.evimeth.output.encoding.PlainText;
import org.evimeth.output.tables.CallKind;
import org.evimeth.output.tables.Dmrs;
import org.evimeth.output.tables.RegionRow;
import org.evimeth.output.tables.ResultRow;
import org.evimeth.output.tables.RowFiles;
import org.evimeth.output.tables.SiteRow;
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

        tracks = settings.choice().hasTracks()
                ? new Tracks(
                        outputs,
                        settings.choice(),
                        settings.contigs(),
                        control,
                        treatment,
                        settings.measured(),
                        settings.interaction())
                : null;
        try {
            if (settings.choice().has(OutputKind.SITES)) {
                sinks.add(tables.openSites());
            }
            RowFiles<SiteRow> dmcs = new RowFiles<>(tables.dmcColumns());
            sinks.add(tables.dmcSink(dmcs));
            openCalls(CallKind.SITES, dmcs, row -> "");
            if (tracks != null) {
                tracks.openSignals(sinks::add);
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private <R extends ResultRow> void openCalls(CallKind kind, RowFiles<R> files, Function<R, String> givenName) {
        tables.openBeds(kind, settings.choice(), files);
        if (tracks != null) {
            tracks.openCalls(kind, files, givenName);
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
    public void writeRegions(List<Region> regions, Dmrs dmrs, Dmrs domains, int threads) {
        if (settings.choice().has(OutputKind.REGIONS)) {
            tables.writeRegions(regions, threads);
        }
        writeCalls(CallKind.REGIONS, dmrs, threads);
        writeCalls(CallKind.DOMAINS, domains, threads);
        if (tracks != null) {
            String assembly = settings.hubGenome();
            tracks.writeSession(dmrs, domains, settings.reference(), assembly);
            if (assembly != null && settings.choice().hasBigFiles()) {
                tracks.writeHub(
                        assembly,
                        settings.annotations().hasGenes(),
                        !domains.rows().isEmpty());
            }
        }
    }

    private void writeCalls(CallKind kind, Dmrs calls, int threads) {
        try (RowFiles<RegionRow> files = new RowFiles<>(calls.columns())) {
            openCalls(kind, files, row -> row.region().name());
            files.write(calls.rows(), row -> row.region().contig(), threads);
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
