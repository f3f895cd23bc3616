package org.evimeth.output.tracks;

import java.util.List;
import org.evimeth.call.SiteBlock;
import org.evimeth.call.SiteSink;
import org.evimeth.output.encoding.Pool;
import org.evimeth.output.tables.SiteRow;
import org.evimeth.output.tables.Tables;

/** Writes the called sites as a bigBed. */
final class DmcBigBed implements SiteSink {
    private final BigFile file;
    private final Tables tables;
    private final Pool<BigBed<SiteRow>> workers;
    private long calls;

    DmcBigBed(BigFile file, Tables tables) {
        this.file = file;
        this.tables = tables;
        workers = new Pool<>(() -> new BigBed<>(tables.dmcColumns()));
    }

    @Override
    public Runnable prepare(List<SiteBlock> blocks) {
        BigBed<SiteRow> worker = workers.take();
        int[] added = {0};
        for (SiteBlock block : blocks) {
            tables.forEachDmc(block, row -> {
                worker.add(block.contig(), row);
                added[0]++;
            });
        }
        worker.flush();
        return () -> {
            file.append(worker.part());
            calls += added[0];
            workers.give(worker);
        };
    }

    @Override
    public void finish() {
        file.finish(calls);
    }

    @Override
    public void close() {
        file.close();
    }
}
