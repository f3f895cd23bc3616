package org.evimeth.output.tables;

/** Rows as BGZF, with an index. */
final class IndexedRows<R extends ResultRow> implements RowFile<R> {
    private final IndexedTable table;

    IndexedRows(IndexedTable table) {
        this.table = table;
    }

    @Override
    public Batch<R> newBatch() {
        IndexedTable.Part part = new IndexedTable.Part();
        return new Batch<>() {
            @Override
            public void add(int contig, R row, PrintedRow text) {
                part.beginRow(contig, row.start(), row.end());
                text.copy(0, part.text(), '\n');
            }

            @Override
            public void seal() {
                part.compress();
            }

            @Override
            public void append() {
                table.append(part);
            }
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
