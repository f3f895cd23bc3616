package org.evimeth.counts.ingest;

import java.nio.file.Path;
import java.util.List;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.formats.MatrixFiles;
import org.evimeth.counts.formats.MatrixTable;
import org.evimeth.counts.store.LaneLog;
import org.evimeth.counts.store.StoreInfo;
import org.evimeth.genome.Reference;
import org.evimeth.io.ByteInput;
import org.evimeth.io.InputException;
import org.evimeth.io.Parallel;
import org.evimeth.io.Progress;
import org.evimeth.io.Scratch;
import org.evimeth.io.TextLines;
import org.jspecify.annotations.Nullable;

/** Reads a table of all samples, in one pass, into a store for each. */
public final class MatrixIngest {
    private MatrixIngest() {}

    /**
     * Writes the samples' stores, which are those that a file of each would give.
     *
     * @param given the values of {@code --count-matrix}, which {@link MatrixFiles#check} has passed
     * @param stores a path for each of the samples
     * @param reference the options' reference, opened; or null without one
     */
    public static void toStores(
            List<Path> given,
            List<String> samples,
            List<Path> stores,
            ReadOptions options,
            @Nullable Reference reference,
            Scratch scratch,
            int threads,
            Progress progress) {
        List<Path> files = MatrixFiles.of(given);
        Path file = files.get(0);
        progress.stage(
                "Reading " + samples.size() + " samples",
                files.stream().mapToLong(each -> each.toFile().length()).sum());
        int inflaters = Math.max(1, threads / files.size());
        try (TextLines first = new TextLines(ByteInput.open(file, inflaters, progress));
                TextLines second =
                        files.size() == 1 ? null : new TextLines(ByteInput.open(files.get(1), inflaters, progress));
                SampleSpool spool =
                        new SampleSpool(file, scratch.newFile("spool"), samples.size(), SampleSpool.CHUNK_BYTES)) {
            MatrixTable table = new MatrixTable(
                    second == null ? List.of(first) : List.of(first, second), samples, options, progress);
            table.readInto(spool);
            spool.flush();
            Lane lane = new Lane(file, options, reference, scratch, 1, progress);
            List<StoreInfo> infos = Parallel.map(threads, samples.size(), sample -> {
                if (spool.rows(sample) == 0) {
                    throw new InputException(file, "has no reads of the sample '" + samples.get(sample) + "'");
                }
                return lane.writeColumn(
                        stores.get(sample),
                        () -> {
                            LaneLog log = new LaneLog(file, samples.get(sample));
                            table.describe(log, spool.rows(sample));
                            return log;
                        },
                        sink -> spool.replay(sample, sink));
            });
            for (int sample = 0; sample < infos.size(); sample++) {
                Ingest.report(file + " (" + samples.get(sample) + ")", infos.get(sample), progress);
            }
        }
    }
}
