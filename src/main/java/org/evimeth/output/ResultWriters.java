package org.evimeth.output;

import java.util.ArrayList;
import java.util.List;
import org.evimeth.call.Region;
import org.evimeth.call.SiteSink;
import org.evimeth.io.OutputSet;
import org.evimeth.output.tables.Tables;

/**
 * Writes a run's tables and tracks into an {@link OutputSet}. The caller feeds and finishes every one of
 * {@link #siteSinks}, calls {@link #writeRegions} once, before or after that, and then commits the set.
 */
public final class ResultWriters implements AutoCloseable {
    private final Tables tables;
    private final List<SiteSink> sinks = new ArrayList<>();

    /** Opens the files that take sites. */
    public ResultWriters(OutputSet outputs, OutputSettings settings) {
        tables = new Tables(outputs, settings.contigs(), settings.control(), settings.treatment(), settings.omnibus());
        try {
            sinks.add(tables.openSites());
            sinks.add(tables.openDmcs());
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** The writers that must see every block of sites. */
    public List<SiteSink> siteSinks() {
        return List.copyOf(sinks);
    }

    /** Writes every output that holds regions, from all of them, called or not, sorted by contig, start and end. */
    public void writeRegions(List<Region> regions) {
        tables.writeRegions(regions);
        tables.writeDmrs(regions.stream().filter(Region::called).toList());
    }

    /** Closes every sink, finished or not. */
    @Override
    public void close() {
        sinks.forEach(SiteSink::close);
    }
}
