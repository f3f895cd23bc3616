package org.evimeth.output.tables;

import java.util.List;
import java.util.function.Function;
import org.evimeth.call.SiteBlock;
import org.evimeth.call.SiteSink;
import org.evimeth.output.encoding.Pool;

/** Writes the table of every tested site. */
final class SiteTable implements SiteSink {
    private final IndexedTable table;
    private final List<Column<SiteRow>> columns;
    private final Function<SiteBlock, SiteRow> cursor;
    private final Pool<IndexedTable.Part> parts = new Pool<>(IndexedTable.Part::new);

    SiteTable(IndexedTable table, List<Column<SiteRow>> columns, Function<SiteBlock, SiteRow> cursor) {
        this.table = table;
        this.columns = columns;
        this.cursor = cursor;
    }

    @Override
    public Runnable prepare(SiteBlock block) {
        IndexedTable.Part part = parts.take();
        SiteRow row = cursor.apply(block);
        for (; row.index < block.size(); row.index++) {
            Column.printRow(columns, row, part.row(block.contig(), row.start(), row.end()), '\n');
        }
        part.compress();
        return () -> {
            table.append(part);
            parts.give(part);
        };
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
