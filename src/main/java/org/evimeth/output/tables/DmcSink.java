package org.evimeth.output.tables;

import java.util.List;
import org.evimeth.call.SiteBlock;
import org.evimeth.call.SiteSink;

/** Passes the called sites to their files. */
record DmcSink(Tables tables, RowFiles<SiteRow> files) implements SiteSink {
    @Override
    public Runnable prepare(List<SiteBlock> blocks) {
        return files.prepare(action ->
                blocks.forEach(block -> tables.forEachDmc(block, row -> action.accept(row, block.contig()))));
    }

    @Override
    public void finish() {
        files.finish();
    }

    @Override
    public void close() {
        files.close();
    }
}
