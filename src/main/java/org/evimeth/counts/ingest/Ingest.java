package org.evimeth.counts.ingest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.alignments.AlignmentKind;
import org.evimeth.counts.formats.CountFormat;
import org.evimeth.counts.formats.Formats;
import org.evimeth.counts.store.CountStore;
import org.evimeth.counts.store.StoreInfo;
import org.evimeth.genome.Reference;
import org.evimeth.io.InputException;
import org.evimeth.io.Progress;
import org.evimeth.io.Scratch;
import org.evimeth.io.UsageException;
import org.jspecify.annotations.Nullable;

/** Reads one sample, once, into a store. Several samples may be read at the same time, on different threads. */
public final class Ingest {
    private Ingest() {}

    /** The names that {@link ReadOptions#format} accepts, in any letter case. */
    public static List<String> formatNames() {
        List<String> names = new ArrayList<>();
        for (CountFormat format : Formats.all()) {
            names.add(format.name());
        }
        for (AlignmentKind kind : AlignmentKind.values()) {
            names.add(kind.formatName());
        }
        names.sort(null);
        return names;
    }

    /** Refuses an unknown format or malformed columns with a {@link UsageException}, before any work starts. */
    public static void check(ReadOptions options) {
        String problem = formatProblem(options.format());
        if (problem != null) {
            throw new UsageException("--format: " + problem);
        }
        Formats.checkColumns(options);
    }

    private static @Nullable String formatProblem(@Nullable String format) {
        return format == null || formatNames().stream().anyMatch(format::equalsIgnoreCase)
                ? null
                : "unknown format '" + format + "'; the formats are " + String.join(", ", formatNames());
    }

    /** As the other {@code toStore}, opening the options' reference for this sample alone. */
    public static StoreInfo toStore(
            List<Path> lanes, ReadOptions options, Path store, Scratch scratch, int threads, Progress progress) {
        return toStore(lanes, options, null, store, scratch, threads, progress);
    }

    /**
     * Writes the sum of a sample's lanes to {@code store}. Each lane is a count table, an alignment file or a store.
     *
     * @param reference the options' reference, opened once for all samples, since that may mean unpacking it; if null,
     *     it is opened here
     * @param threads the others decompress, and decode and call alignments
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
        String fasta = options.reference();
        if (reference == null && fasta != null) {
            try (Reference opened = Reference.open(Path.of(fasta), scratch)) {
                return toStore(lanes, options, opened, store, scratch, threads, progress);
            }
        }
        String problem = formatProblem(options.format());
        if (problem != null) {
            throw new InputException(lanes.get(0), problem);
        }
        List<Path> parts = new ArrayList<>();
        List<StoreInfo> infos = new ArrayList<>();
        for (Path lane : lanes) {
            Path part = lanes.size() == 1 ? store : scratch.newFile("lane");
            StoreInfo info = new Lane(lane, options, reference, scratch, threads, progress).writeTo(part);
            report(lane.toString(), info, progress);
            parts.add(part);
            infos.add(info);
        }
        if (lanes.size() == 1) {
            return infos.get(0);
        }
        return sum(lanes.stream().map(Path::toString).toList(), parts, store, progress);
    }

    static void report(String lane, StoreInfo info, Progress progress) {
        String format = info.inputs().isEmpty() ? "store" : info.inputs().get(0).format();
        Double rate = info.conversionRate();
        progress.notice(lane + ": " + format + ", " + info.sites() + " sites"
                + (rate == null ? "" : String.format(Locale.ROOT, ", %.2f%% conversion outside CpG", 100 * rate)));
        for (String warning : info.warnings()) {
            progress.warning(warning);
        }
    }

    private static StoreInfo sum(List<String> names, List<Path> parts, Path store, Progress progress) {
        List<CountStore> lanes = new ArrayList<>();
        try {
            for (Path part : parts) {
                lanes.add(CountStore.open(part));
            }
            StrandCheck.require(names, lanes, progress);
            return LaneSum.write(lanes, store);
        } finally {
            lanes.forEach(CountStore::close);
            // Only to free the disk early: the scratch folder's owner removes whatever is left.
            parts.forEach(part -> part.toFile().delete());
        }
    }
}
