package org.evimeth.counts.ingest;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.evimeth.counts.Mark;
import org.evimeth.counts.Modification;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.alignments.AlignmentFile;
import org.evimeth.counts.alignments.AlignmentKind;
import org.evimeth.counts.formats.CountTable;
import org.evimeth.counts.store.CountSink;
import org.evimeth.counts.store.CountStore;
import org.evimeth.counts.store.LaneLog;
import org.evimeth.counts.store.Rows;
import org.evimeth.counts.store.StoreInfo;
import org.evimeth.counts.store.StoreOrigin;
import org.evimeth.counts.store.StoreScan;
import org.evimeth.counts.store.StoreWriter;
import org.evimeth.counts.store.StoredContig;
import org.evimeth.counts.store.StrandState;
import org.evimeth.genome.ContigLimit;
import org.evimeth.genome.Reference;
import org.evimeth.io.ByteInput;
import org.evimeth.io.InputException;
import org.evimeth.io.Progress;
import org.evimeth.io.Scratch;
import org.evimeth.io.TextLines;
import org.jspecify.annotations.Nullable;

/**
 * Reads one file into a store, whatever it holds.
 *
 * <p>A table is first taken to be sorted within each contig, and streams straight into the store. At the first row out
 * of order it is read again, through the sorter. A pipe cannot be read again, so it always goes through the sorter.
 */
record Lane(
        Path file,
        ReadOptions options,
        @Nullable Reference reference,
        Scratch scratch,
        int threads,
        Progress progress) {

    StoreInfo writeTo(Path store) {
        try (ByteInput input = ByteInput.open(file, threads, progress)) {
            if (input.startsWith(CountStore.MAGIC)) {
                return requireSites(fromStore(input, store), "");
            }
            if (AlignmentKind.isAlignmentFile(input)) {
                LaneLog log = new LaneLog(file);
                return refine(
                        store,
                        log,
                        sorted(
                                true,
                                sink -> AlignmentFile.count(input, options, reference, scratch, threads, log, sink)));
            }
            if (String.valueOf(file.getFileName()).matches("(?i).*\\.l?beta") && !input.looksLikeText()) {
                throw new InputException(
                        file,
                        "is a binary file of wgbstools, which has no positions; make a table of it with"
                                + " 'wgbstools view' or 'wgbstools beta2bed', and give --format wgbstools");
            }
            if (options.readTag() != null) {
                throw new InputException(
                        file,
                        "is a table, which has no reads to choose by the tag " + options.readTag()
                                + "; give the BAM file");
            }
            return fromTable(input, store);
        }
    }

    private StoreInfo requireSites(StoreInfo info, String hint) {
        if (info.sites() > 0) {
            return info;
        }
        Mark mark = info.mark();
        StringBuilder text = new StringBuilder("has no " + mark.site().replace("CpG", "CG")
                + " site with reads among its " + info.rowsRead() + " records");
        info.dropped().forEach((key, count) -> text.append("; " + count + " " + key.replace('_', ' ')));
        throw new InputException(file, text + hint);
    }

    private StoreInfo fromTable(ByteInput input, Path store) {
        boolean rereadable = Files.isRegularFile(file) && !file.startsWith("/dev/fd") && !file.startsWith("/dev/stdin");
        try {
            try {
                return readTable(input, store, !rereadable);
            } catch (Refiner.Unsorted unsorted) {
                try (ByteInput again = ByteInput.open(file, threads, Progress.SILENT)) {
                    return readTable(again, store, true);
                }
            }
        } catch (Refiner.Duplicate duplicate) {
            throw locate(duplicate, rereadable);
        }
    }

    private StoreInfo readTable(ByteInput input, Path store, boolean sort) {
        LaneLog log = new LaneLog(file);

        CountTable table = new CountTable(new TextLines(input), options, log);
        return refineTable(store, log, table::readInto, sort);
    }

    /** Reads one sample of a table of several, whose rows can be had again. */
    StoreInfo writeColumn(Path store, Supplier<LaneLog> logs, Consumer<CountSink> rows) {
        try {
            try {
                return refineTable(store, logs.get(), rows, false);
            } catch (Refiner.Unsorted unsorted) {
                return refineTable(store, logs.get(), rows, true);
            }
        } catch (Refiner.Duplicate duplicate) {
            throw locate(duplicate, false);
        }
    }

    private StoreInfo refineTable(Path store, LaneLog log, Consumer<CountSink> table, boolean sort) {
        Consumer<CountSink> rows = sink -> {
            OmissionCheck omissions = new OmissionCheck(sink);
            table.accept(omissions);
            omissions.finish(log);
        };
        return refine(store, log, sort || log.rowsAddUp() ? sorted(log.rowsAddUp(), rows) : rows);
    }

    private InputException locate(Refiner.Duplicate duplicate, boolean rereadable) {
        String problem = "duplicate position " + duplicate.contig + ":" + (duplicate.position + 1);
        String advice = "; a cytosine may have only one row. If the file joins lanes or samples, give them separately";
        if (rereadable) {
            try (TextLines lines = TextLines.open(file)) {
                List<Long> found =
                        new CountTable(lines, options, new LaneLog(file)).linesOf(duplicate.contig, duplicate.position);
                if (found.size() > 1) {
                    return new InputException(file, found.get(1), problem + ", also on line " + found.get(0) + advice);
                }
            }
        }
        return new InputException(file, problem + advice);
    }

    private Consumer<CountSink> sorted(boolean sum, Consumer<CountSink> source) {
        return sink -> {
            try (Sorter sorter = new Sorter(scratch, sum)) {
                source.accept((contig, rows) -> {
                    sorter.accept(contig, rows);
                    ContigLimit.require(file, sorter.contigs());
                });
                sorter.drainTo(sink);
            }
        };
    }

    private StoreInfo refine(Path store, LaneLog log, Consumer<CountSink> source) {
        try (StoreWriter writer = new StoreWriter(store)) {
            Refiner refiner = new Refiner(writer, options, reference, log);
            source.accept(refiner);
            StoreInfo info = refiner.finish();
            log.notices().forEach(progress::notice);
            return requireSites(info, log.hint());
        }
    }

    /** A store is used as it is, unless there are strands to merge or a reference to hold it against. */
    private StoreInfo fromStore(ByteInput input, Path store) {
        boolean seekable = Files.isRegularFile(file) && !input.compressed();
        Path source = seekable ? file : copy(input, scratch.newFile("evc"));
        try (CountStore earlier = CountStore.open(source)) {
            StoreInfo info = earlier.info();
            requireWanted(info);
            StoreOrigin.reconcile(options, List.of(info), progress);
            boolean merge = options.mergeStrands() && info.context().isCpg();
            if (reference == null && !(merge && info.strands() == StrandState.SEPARATE)) {
                // Reading it through finds any damage now, while the message can name the user's file.
                replay(earlier, new LaneLog(file), (contig, rows) -> {});
                try (InputStream bytes = Files.newInputStream(source)) {
                    copy(bytes, store);
                }
                return info;
            }
            LaneLog log = new LaneLog(file);
            log.continueFrom(info);
            return refine(store, log, sink -> replay(earlier, log, sink));
        } catch (IOException e) {
            throw new InputException(file, e);
        }
    }

    /** Refuses a store of other sites or reads, or of another modification than one that was asked for. */
    private void requireWanted(StoreInfo info) {
        Mark wanted = Mark.of(options);
        if (!info.context().equals(wanted.motif())) {
            throw new InputException(
                    file,
                    "holds " + info.context() + " sites, but "
                            + wanted.motifOption().replace(" ", " is ") + "; give "
                            + info.mark().motifOption());
        }
        ReadOptions earlier = info.origin().reading();
        if (earlier != null
                && wanted.modification() != Modification.MC
                && wanted.modification() != earlier.modification()) {
            throw new InputException(file, "holds " + info.mark() + ", but --modification is " + wanted.modification());
        }
        String tag = options.readTag();
        if (tag != null && (earlier == null || !tag.equals(earlier.readTag()))) {
            throw new InputException(file, "is a count store that was not made with --read-tag " + tag);
        }
    }

    private static void replay(CountStore store, LaneLog log, CountSink sink) {
        Rows buffer = new Rows();
        for (int i = 0; i < store.contigs().size(); i++) {
            StoredContig contig = store.contigs().get(i);
            log.contigLength(contig.name(), contig.length());
            StoreScan.contig(store, i, buffer, (name, rows) -> {
                if (store.info().strands() == StrandState.MERGED) {
                    Arrays.fill(rows.strand, CountSink.MERGED);
                }
                sink.accept(name, rows);
            });
        }
    }

    private static Path copy(InputStream bytes, Path to) {
        try {
            Files.copy(bytes, to, StandardCopyOption.REPLACE_EXISTING);
            return to;
        } catch (IOException e) {
            throw new InputException(to, e);
        }
    }
}
