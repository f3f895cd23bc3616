package org.evimeth.output.tables;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.evimeth.call.SiteBlock;
import org.evimeth.call.SiteSink;
import org.evimeth.output.encoding.Bytes;
import org.evimeth.output.encoding.Pool;

/** Writes the table of every tested site. */
final class SiteTableWriter implements SiteSink {
    private final IndexedTable table;
    private final Function<SiteBlock, SiteRow> cursor;
    private final Pool<IndexedTable.Part> parts = new Pool<>(IndexedTable.Part::new);

    SiteTableWriter(IndexedTable table, Function<SiteBlock, SiteRow> cursor) {
        this.table = table;
        this.cursor = cursor;
    }

    @Override
    public Runnable prepare(List<SiteBlock> blocks) {
        IndexedTable.Part part = parts.take();
        blocks.forEach(block -> print(block, part));
        part.compress();
        return () -> {
            table.append(part);
            parts.give(part);
        };
    }

    private void print(SiteBlock block, IndexedTable.Part part) {
        SiteRow row = cursor.apply(block);
        Bytes text = part.text();
        Consumer<Column<? super SiteRow>> printer = column -> {
            column.cell().print(text, row);
            text.put('\t');
        };
        for (; row.index < block.size(); row.index++) {
            part.beginRow(block.contig(), row.start(), row.end());
            Columns.forEachSiteColumn(printer);
            text.replaceLast('\n');
        }
    }

    @Override
    public void finish() {
        table.finish();
    }

    @Override
    public void close() {
        table.close();
    }
}
