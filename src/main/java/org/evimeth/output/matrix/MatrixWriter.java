package org.evimeth.output.matrix;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.evimeth.call.data.Segment;
import org.evimeth.call.data.Study;
import org.evimeth.io.OutputSet;
import org.evimeth.io.Parallel;
import org.evimeth.io.Progress;
import org.evimeth.output.encoding.Bgzf;
import org.evimeth.output.encoding.Bytes;
import org.evimeth.output.encoding.Compressor;
import org.evimeth.output.encoding.Decimals;
import org.evimeth.output.encoding.OutputFile;
import org.evimeth.output.tables.TextTable;

/** Writes tables of places by samples under one plain header line. Threads format and compress parts of their own. */
public final class MatrixWriter {
    /** What a cell holds. */
    private enum Value {
        METHYLATED,
        DEPTH,
        LEVEL
    }

    /** One file: its cells, and what follows the prefix in its name. */
    private record Target(Value value, String suffix) {}

    private static final List<Target> COUNTS = List.of(
            new Target(Value.METHYLATED, ".methylated.tsv.gz"),
            new Target(Value.DEPTH, ".depth.tsv.gz"),
            new Target(Value.LEVEL, ".level.tsv.gz"));

    private final OutputSet outputs;
    private final Study study;
    private final List<Segment> segments;
    private final List<Target> targets;

    /** The samples, by their numbers in the study, in the order of the columns. */
    private final int[] columns;

    private final int threads;
    private final Progress progress;

    /** One thread's buffers. */
    private final class Worker {
        final RangeReader reader = new RangeReader(study, segments);
        private final Bgzf bgzf = new Bgzf(Compressor.general());
        private final Bytes[] text = buffers();
        private Bytes[] done = buffers();

        void row(byte[] contig, int start, int end, IntToLongFunction methylated, IntToLongFunction depth) {
            for (int file = 0; file < text.length; file++) {
                Bytes out = text[file];
                Decimals.integer(out.put(contig).put('\t'), start);
                Decimals.integer(out.put('\t'), end);
                Value value = targets.get(file).value;
                for (int sample : columns) {
                    out.put('\t');
                    switch (value) {
                        case METHYLATED -> Decimals.integer(out, methylated.applyAsLong(sample));
                        case DEPTH -> Decimals.integer(out, depth.applyAsLong(sample));
                        case LEVEL ->
                            Decimals.number(out, (double) methylated.applyAsLong(sample) / depth.applyAsLong(sample));
                    }
                }
                if (out.put('\n').size() > Bgzf.BLOCK_SIZE * 15 / 16) {
                    pack(file);
                }
            }
        }

        void rows(String contig, List<RangeCounts> sums) {
            byte[] name = contig.getBytes(StandardCharsets.UTF_8);
            for (RangeCounts sum : sums) {
                row(
                        name,
                        sum.range().from(),
                        sum.range().to(),
                        sample -> sum.methylated()[sample],
                        sample -> sum.depth()[sample]);
            }
        }

        void pack(int file) {
            if (isCompressed(file)) {
                bgzf.compress(text[file], done[file]);
            } else {
                done[file].put(text[file]);
            }
            text[file].clear();
        }

        /** What each file gains from the rows since the last call. */
        Bytes[] take() {
            IntStream.range(0, text.length).forEach(this::pack);
            Bytes[] part = done;
            done = buffers();
            return part;
        }

        private Bytes[] buffers() {
            return targets.stream().map(target -> new Bytes()).toArray(Bytes[]::new);
        }
    }

    private MatrixWriter(
            OutputSet outputs,
            Study study,
            List<Segment> segments,
            List<String> samples,
            List<Target> targets,
            int threads,
            Progress progress) {
        this.outputs = outputs;
        this.study = study;
        this.segments = segments;
        this.targets = targets;
        this.threads = threads;
        this.progress = progress;
        columns = samples.stream().mapToInt(study.design().samples()::indexOf).toArray();
    }

    /** A writer of the methylated reads, the depths and the levels, each in a BGZF file. */
    public static MatrixWriter ofCounts(
            OutputSet outputs, Study study, List<Segment> segments, int threads, Progress progress) {
        return new MatrixWriter(outputs, study, segments, study.design().samples(), COUNTS, threads, progress);
    }

    /** A writer of the levels alone, as plain text, with the named samples in order. */
    public static MatrixWriter ofLevels(
            OutputSet outputs, String suffix, Study study, List<Segment> segments, List<String> samples, int threads) {
        return new MatrixWriter(
                outputs, study, segments, samples, List.of(new Target(Value.LEVEL, suffix)), threads, Progress.SILENT);
    }

    /** Writes a row for each site. */
    public void writeSites() {
        write(
                segments,
                (worker, segment) -> worker.reader.read(segment, table -> {
                    byte[] name = study.contigs().get(segment.contig()).name().getBytes(StandardCharsets.UTF_8);
                    for (int i = 0; i < table.size(); i++) {
                        int site = i;
                        int start = table.position()[site];
                        worker.row(
                                name,
                                start,
                                start + 1,
                                sample -> table.methylated(sample)[site],
                                sample -> table.depth(sample)[site]);
                    }
                }));
    }

    /** Writes a row for each tile that has a site. Tiles start at multiples of their width. */
    public void writeTiles(int width) {
        write(IntStream.range(0, segments.size()).boxed().toList(), (worker, index) -> {
            // A tile belongs to the first segment that reaches into it.
            Segment segment = segments.get(index);
            int done = index > 0 && segments.get(index - 1).contig() == segment.contig()
                    ? segments.get(index - 1).to()
                    : 0;
            Segment range = new Segment(segment.contig(), roundUp(done, width), roundUp(segment.to(), width));
            if (range.from() < range.to()) {
                worker.rows(
                        study.contigs().get(range.contig()).name(),
                        worker.reader.sumTiles(range, width, study.limit(range.contig())));
            }
        });
    }

    private static int roundUp(int position, int width) {
        return (int) Math.min(Integer.MAX_VALUE, (position + width - 1L) / width * width);
    }

    /**
     * Writes a row for each range, with or without sites.
     *
     * @param ranges sorted by contig and start
     * @param contigs the names of the study's contigs, and then of any others
     */
    public void writeRanges(List<Segment> ranges, List<String> contigs) {
        write(
                new RangeReader(study, segments).batches(ranges),
                (worker, batch) -> worker.rows(contigs.get(batch.get(0).contig()), worker.reader.sum(batch)));
    }

    private <T> void write(List<T> tasks, BiConsumer<Worker, T> job) {
        progress.stage("Writing the matrix", tasks.size());
        List<OutputFile> files = new ArrayList<>();
        Consumer<Bytes[]> append = part ->
                IntStream.range(0, part.length).forEach(file -> files.get(file).append(part[file]));
        try {
            targets.forEach(target -> files.add(new OutputFile(outputs, target.suffix)));
            append.accept(header());
            Parallel.<Bytes[]>ordered(
                    threads,
                    tasks.size(),
                    () -> {
                        Worker worker = new Worker();
                        return task -> {
                            job.accept(worker, tasks.get(task));
                            progress.advance(1);
                            return worker.take();
                        };
                    },
                    append);
            for (int file = 0; file < files.size(); file++) {
                files.get(file).append(isCompressed(file) ? Bgzf.endOfFile(new Bytes()) : new Bytes());
                files.get(file).finish();
            }
        } finally {
            files.forEach(OutputFile::close);
        }
    }

    private Bytes[] header() {
        List<String> names = new ArrayList<>(List.of("chrom", "start", "end"));
        Arrays.stream(columns)
                .forEach(sample -> names.add(study.design().samples().get(sample)));
        Worker worker = new Worker();
        for (Bytes text : worker.text) {
            text.put(TextTable.header(names));
        }
        return worker.take();
    }

    private boolean isCompressed(int file) {
        return targets.get(file).suffix.endsWith(".gz");
    }

    /** What follows the prefix in the names of the tables of counts. */
    public static List<String> suffixes() {
        return COUNTS.stream().map(Target::suffix).toList();
    }
}
