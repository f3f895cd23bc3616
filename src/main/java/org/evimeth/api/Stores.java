package org.evimeth.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.evimeth.check.RepeatedWarnings;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.ingest.Ingest;
import org.evimeth.counts.store.CountStore;
import org.evimeth.counts.store.StoreInfo;
import org.evimeth.genome.Contig;
import org.evimeth.genome.Reference;
import org.evimeth.io.Parallel;
import org.evimeth.io.Progress;
import org.evimeth.io.Scratch;
import org.evimeth.study.Sample;
import org.evimeth.study.SampleSheet;

/**
 * The samples' open stores.
 *
 * @param reference the contigs of the reference that they were read with, or none
 */
record Stores(List<CountStore> all, List<Contig> reference) implements AutoCloseable {
    /** Reads every sample of a sheet into a temporary store, several at a time. */
    static Stores read(SampleSheet sheet, CallOptions options, Scratch scratch, Progress progress) {
        List<Sample> samples = sheet.samples();
        long bytes = 0;
        for (Sample sample : samples) {
            for (Path file : sample.files()) {
                bytes += file.toFile().length();
            }
        }
        progress.stage("Reading " + samples.size() + " samples", bytes);
        ReadOptions reading = options.reading();
        String fasta = reading.reference();
        try (Reference reference = fasta == null ? null : Reference.open(Path.of(fasta), scratch)) {
            int threadsEach = Math.max(1, options.threads() / samples.size());
            RepeatedWarnings held = new RepeatedWarnings(progress);
            List<Path> files = Parallel.map(options.threads(), samples.size(), index -> {
                Sample sample = samples.get(index);
                Path store = scratch.newFile("evc");
                ReadOptions own = sample.format().map(reading::withFormat).orElse(reading);
                own = sample.readTag().map(own::withReadTag).orElse(own);
                Ingest.toStore(sample.files(), own, reference, store, scratch, threadsEach, held);
                return store;
            });
            held.flush();
            return open(files, reference == null ? List.of() : reference.contigs());
        }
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

    /** The description of each store. */
    List<StoreInfo> infos() {
        return all.stream().map(CountStore::info).toList();
    }

    @Override
    public void close() {
        all.forEach(CountStore::close);
    }
}
