package org.evimeth.output.tables;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.evimeth.call.SiteBlock;
import org.evimeth.call.SiteSink;
import org.evimeth.output.encoding.Bytes;
import org.evimeth.output.encoding.OutputFile;
import org.evimeth.output.encoding.Pool;

/** Writes the rows of the called sites. */
final class DmcBed implements SiteSink {
    private final OutputFile file;
    private final List<Column<SiteRow>> columns;
    private final BiConsumer<SiteBlock, Consumer<SiteRow>> calls;
    private final Pool<Bytes> buffers = new Pool<>(Bytes::new);

    DmcBed(OutputFile file, List<Column<SiteRow>> columns, BiConsumer<SiteBlock, Consumer<SiteRow>> calls) {
        this.file = file;
        this.columns = columns;
        this.calls = calls;
    }

    @Override
    public Runnable prepare(List<SiteBlock> blocks) {
        Bytes text = buffers.take().clear();
        for (SiteBlock block : blocks) {
            calls.accept(block, row -> Column.printRow(columns, row, text, '\n'));
        }
        return () -> {
            file.append(text);
            buffers.give(text);
        };
    }

    @Override
    public void finish() {
        file.finish();
    }

    @Override
    public void close() {
        file.close();
    }
}
