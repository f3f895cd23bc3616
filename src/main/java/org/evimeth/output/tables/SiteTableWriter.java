package org.evimeth.output.tables;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.evimeth.call.SiteBlock;
import org.evimeth.call.SiteSink;
import org.evimeth.output.encoding.Bytes;
import org.evimeth.output.encoding.Decimals;
import org.evimeth.output.encoding.Pool;
import org.jspecify.annotations.Nullable;

/** Writes the table of every tested site. */
final class SiteTableWriter implements SiteSink {
    private final List<Column<SiteRow>> columns = Columns.sites();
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
        Printer[] printers = new Printer[columns.size()];
        Arrays.setAll(printers, column -> new Printer(columns.get(column).cell(), block));
        for (; row.index < block.size(); row.index++) {
            part.beginRow(block.contig(), row.start(), row.end());
            for (Printer printer : printers) {
                printer.print(text, row);
                text.put('\t');
            }
            text.replaceLast('\n');
        }
    }

    /** One column of one block, with its array at hand if it has one. */
    private static final class Printer {
        private final Column.Cell<SiteRow> cell;
        private final int @Nullable [] integers;
        private final double @Nullable [] reals;

        Printer(Column.Cell<SiteRow> cell, SiteBlock block) {
            this.cell = cell;
            integers = cell instanceof ArrayCell.Integers own ? own.array().apply(block) : null;
            reals = cell instanceof ArrayCell.Reals own ? own.array().apply(block) : null;
        }

        void print(Bytes out, SiteRow row) {
            if (reals != null) {
                ((ArrayCell.Reals) cell).notation().print(out, reals[row.index]);
            } else if (integers != null) {
                Decimals.integer(out, (long) integers[row.index] + ((ArrayCell.Integers) cell).offset());
            } else {
                cell.print(out, row);
            }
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
