package org.evimeth.output.tables;

import java.util.List;
import java.util.function.Function;
import org.evimeth.call.SiteBlock;
import org.evimeth.call.SiteSink;
import org.evimeth.output.encoding.Bytes;
import org.evimeth.output.encoding.OutputFile;
import org.evimeth.output.encoding.Pool;

/** Writes the rows of the called sites. */
final class DmcBed implements SiteSink {
    private final OutputFile file;
    private final List<Column<SiteRow>> columns;
    private final Function<SiteBlock, SiteRow> cursor;
    private final Pool<Bytes> buffers = new Pool<>(Bytes::new);

    DmcBed(OutputFile file, List<Column<SiteRow>> columns, Function<SiteBlock, SiteRow> cursor) {
        this.file = file;
        this.columns = columns;
        this.cursor = cursor;
    }

    @Override
    public Runnable prepare(SiteBlock block) {
        Bytes text = buffers.take().clear();
        SiteRow row = cursor.apply(block);
        for (int i = 0; i < block.size(); i++) {
            if (block.called()[i]) {
                row.index = i;
                Column.printRow(columns, row, text, '\n');
            }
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
