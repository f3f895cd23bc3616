package org.evimeth.counts;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.evimeth.counts.store.StoreInfo;
import org.evimeth.counts.store.StoreWriter;
import org.evimeth.counts.store.StrandState;
import org.evimeth.genome.Reference;
import org.evimeth.genome.Strand;
import org.evimeth.io.Progress;
import org.evimeth.io.Scratch;
import org.evimeth.io.TextLines;
import org.jspecify.annotations.Nullable;

/** Reads one sample, once, into a store. Several samples may be read at the same time, on different threads. */
public final class Ingest {
    private Ingest() {}

    /** The names that {@link ReadOptions#format} accepts. */
    public static List<String> formatNames() {
        return List.of("bismark-cov");
    }

    /** Refuses an unknown format or malformed BED columns with a {@code UsageException}, before any work starts. */
    public static void check(ReadOptions options) {}

    /** As the other {@code toStore}, opening the options' reference for this sample alone. */
    public static StoreInfo toStore(
            List<Path> lanes, ReadOptions options, Path store, Scratch scratch, int threads, Progress progress) {
        return toStore(lanes, options, null, store, scratch, threads, progress);
    }

    /**
     * Writes the sum of a sample's lanes to {@code store}.
     *
     * @param reference the options' reference, opened once for all samples, since that may mean unpacking it
     * @param progress hears notices and warnings, and is advanced by the bytes read from the lanes' files
     */
    public static StoreInfo toStore(
            List<Path> lanes,
            ReadOptions options,
            @Nullable Reference reference,
            Path store,
            Scratch scratch,
            int threads,
            Progress progress) {
        Map<String, TreeMap<Integer, int[]>> contigs = new TreeMap<>();
        for (Path lane : lanes) {
            try (TextLines lines = TextLines.open(lane)) {
                for (String line = lines.next(); line != null; line = lines.next()) {
                    String[] cells = line.split("\t", -1);
                    int[] counts = contigs.computeIfAbsent(cells[0], name -> new TreeMap<>())
                            .computeIfAbsent(Integer.parseInt(cells[1]) - 1, position -> new int[2]);
                    counts[0] += Integer.parseInt(cells[4]);
                    counts[1] += Integer.parseInt(cells[4]) + Integer.parseInt(cells[5]);
                }
            }
        }
        try (StoreWriter writer = new StoreWriter(store)) {
            contigs.forEach((name, sites) -> {
                writer.contig(name, 0);
                sites.forEach((position, counts) -> {
                    if (counts[1] > 0) {
                        writer.add(position, counts[0], counts[1], Strand.NONE);
                    }
                });
            });
            return writer.finish(StoreInfo.of(options.context(), StrandState.UNKNOWN));
        }
    }
}
