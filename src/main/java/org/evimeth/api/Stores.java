package org.evimeth.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.evimeth.check.RepeatedWarnings;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.ingest.Ingest;
import org.evimeth.counts.ingest.MatrixIngest;
import org.evimeth.counts.store.CountStore;
import org.evimeth.counts.store.StoreInfo;
import org.evimeth.counts.store.StoredContig;
import org.evimeth.genome.Contig;
import org.evimeth.genome.Reference;
import org.evimeth.io.Parallel;
import org.evimeth.io.Progress;
import org.evimeth.io.Scratch;
import org.evimeth.study.Sample;
import org.evimeth.study.SampleSheet;
import org.evimeth.study.SheetColumns;
import org.jspecify.annotations.Nullable;

/**
 * The samples' open stores.
 *
 * @param reference the contigs of the reference that they were read with, or none
 */
record Stores(List<CountStore> all, List<Contig> reference) implements AutoCloseable {
    /** Reads every sample of a sheet into a temporary store, several at a time. */
    static Stores read(SampleSheet sheet, CallOptions options, Scratch scratch, Progress progress) {
        List<Path> files =
                sheet.samples().stream().map(sample -> scratch.newFile("evc")).toList();
        return open(files, write(sheet, options, files, scratch, progress));
    }

    /** Whether a sample's counts are one store, which needs no reading. */
    static boolean isStored(Sample sample) {
        return sample.files().size() == 1
                && sample.files().get(0).toString().endsWith(".evc")
                && sample.readTag().isEmpty();
    }

    /** As {@link #read}, but a sample that {@link #isStored} is used as it lies. */
    static Stores readNew(SampleSheet sheet, CallOptions options, Scratch scratch, Progress progress) {
        List<Sample> unread =
                sheet.samples().stream().filter(sample -> !isStored(sample)).toList();
        if (unread.size() == sheet.samples().size() || !options.countMatrix().isEmpty()) {
            return read(sheet, options, scratch, progress);
        }
        Map<Sample, Path> files = new LinkedHashMap<>();
        sheet.samples()
                .forEach(sample ->
                        files.put(sample, isStored(sample) ? sample.files().get(0) : scratch.newFile("evc")));
        List<Contig> reference = unread.isEmpty()
                ? List.of()
                : write(
                        SampleSheet.of(unread),
                        options,
                        unread.stream().map(files::get).toList(),
                        scratch,
                        progress);
        if (!options.reading().equals(ReadOptions.DEFAULTS)) {
            progress.warning("the options of reading do not apply to the " + (files.size() - unread.size())
                    + " stored samples, which stay as they were read");
        }
        return open(List.copyOf(files.values()), reference);
    }

    /** Writes each sample's store, and returns the contigs of the reference, or none. */
    static List<Contig> write(
            SampleSheet sheet, CallOptions options, List<Path> files, Scratch scratch, Progress progress) {
        RepeatedWarnings held = new RepeatedWarnings(progress);
        ReadOptions reading = options.reading();
        String fasta = reading.reference();
        try (Reference reference = fasta == null ? null : Reference.open(Path.of(fasta), scratch)) {
            if (options.countMatrix().isEmpty()) {
                fromFiles(sheet.samples(), options, reference, files, scratch, held);
            } else {
                if (!sheet.samples().stream().allMatch(SheetColumns::lacksFile)) {
                    progress.notice("The counts come from --count-matrix, so the samples' own files are not read");
                }
                if (sheet.samples().stream()
                        .anyMatch(sample ->
                                sample.readTag().isPresent() || sample.format().isPresent())) {
                    progress.warning("the sheet's read_tag and format columns have no effect with --count-matrix");
                }
                List<String> names = sheet.samples().stream().map(Sample::name).toList();
                MatrixIngest.toStores(
                        options.countMatrix(), names, files, reading, reference, scratch, options.threads(), held);
            }
            held.flush();
            return reference == null ? List.of() : reference.contigs();
        }
    }

    private static void fromFiles(
            List<Sample> samples,
            CallOptions options,
            @Nullable Reference reference,
            List<Path> files,
            Scratch scratch,
            Progress progress) {
        progress.stage(
                "Reading " + samples.size() + " samples",
                samples.stream()
                        .flatMap(sample -> sample.files().stream())
                        .mapToLong(file -> file.toFile().length())
                        .sum());
        ReadOptions reading = options.reading();
        int threadsEach = Math.max(1, options.threads() / samples.size());
        Parallel.map(options.threads(), samples.size(), index -> {
            Sample sample = samples.get(index);
            ReadOptions own = sample.format().map(reading::withFormat).orElse(reading);
            own = sample.readTag().map(own::withReadTag).orElse(own);
            return Ingest.toStore(sample.files(), own, reference, files.get(index), scratch, threadsEach, progress);
        });
    }

    /** Opens stores that exist already. */
    static Stores open(List<Path> files, List<Contig> reference) {
        Stores stores = new Stores(new ArrayList<>(), reference);
        try {
            files.forEach(file -> stores.all.add(CountStore.open(file)));
        } catch (RuntimeException e) {
            stores.close();
            throw e;
        }
        return stores;
    }

    /** Some of these stores, in another order. */
    Stores picked(List<Integer> indexes) {
        return new Stores(indexes.stream().map(all::get).toList(), reference);
    }

    /** The names of the samples' contigs, once for each sample that has one. */
    Stream<String> contigNames() {
        return all.stream().flatMap(store -> store.contigs().stream()).map(StoredContig::name);
    }

    /** The description of each store. */
    List<StoreInfo> infos() {
        return all.stream().map(CountStore::info).toList();
    }

    @Override
    public void close() {
        all.forEach(CountStore::close);
    }
}
