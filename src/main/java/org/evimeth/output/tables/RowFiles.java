package org.evimeth.output.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.ToIntFunction;
import org.evimeth.io.Parallel;
import org.evimeth.output.encoding.Pool;

/**
 * The files that hold the same rows, such as the calls as BED, BGZF and bigBed. Each row is printed once for them all.
 *
 * @param <R> a row
 */
public final class RowFiles<R> implements AutoCloseable {
    private static final int ROWS_IN_A_BATCH = 1 << 12;

    private final List<Column<R>> columns;
    private final List<RowFile<R>> files = new ArrayList<>();
    private final Pool<List<RowFile.Batch<R>>> batches =
            new Pool<>(() -> files.stream().map(RowFile::newBatch).toList());

    /** For rows with these columns. */
    public RowFiles(List<Column<R>> columns) {
        this.columns = columns;
    }

    public List<Column<R>> columns() {
        return columns;
    }

    /** Takes one more file, before the first row. It is closed with the others. */
    public void add(RowFile<R> file) {
        files.add(file);
    }

    /**
     * Prepares consecutive rows, on any thread.
     *
     * @param rows passes on each row with the number of its contig
     * @return the step that appends them; the steps must run one at a time, in order
     */
    public Runnable prepare(Consumer<ObjIntConsumer<R>> rows) {
        if (files.isEmpty()) {
            return () -> {};
        }
        List<RowFile.Batch<R>> own = batches.take();
        PrintedRow text = new PrintedRow(columns.size());
        rows.accept((row, contig) -> {
            text.print(columns, row);
            for (int file = 0; file < own.size(); file++) {
                own.get(file).add(contig, row, text);
            }
        });
        own.forEach(RowFile.Batch::seal);
        return () -> {
            own.forEach(RowFile.Batch::append);
            batches.give(own);
        };
    }

    /** Writes all the rows, which any thread may ask for, and finishes the files. */
    public void write(List<R> rows, ToIntFunction<R> contig, int threads) {
        Parallel.<Runnable>ordered(
                threads,
                (rows.size() + ROWS_IN_A_BATCH - 1) / ROWS_IN_A_BATCH,
                () -> batch -> prepare(action -> rows.subList(
                                batch * ROWS_IN_A_BATCH, Math.min(rows.size(), (batch + 1) * ROWS_IN_A_BATCH))
                        .forEach(row -> action.accept(row, contig.applyAsInt(row)))),
                Runnable::run);
        finish();
    }

    /** Completes the files, after the last step. */
    public void finish() {
        files.forEach(RowFile::finish);
    }

    @Override
    public void close() {
        files.forEach(RowFile::close);
    }
}
