package org.evimeth.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.evimeth.Run;
import org.evimeth.study.Sample;
import org.evimeth.study.SampleSheet;

/** A simulated study with its count stores, and the command lines of its stages. */
record Stages(Path folder, List<Path> stores) {
    /** Simulates a study of three contigs and counts each sample. */
    static Stages simulate(Path folder, String replicates, int sitesPerContig, int seed) {
        return simulate(folder, replicates, 3, sitesPerContig, seed);
    }

    static Stages simulate(Path folder, String replicates, int contigs, int sitesPerContig, int seed) {
        Run.ok(words(
                List.of("simulate", "--output", folder, "--replicates", replicates, "--sites", sitesPerContig),
                List.of("--contigs", contigs),
                List.of("--seed", seed, "--missing", 0.05, "--min-delta", 0.4, "--max-delta", 0.7)));
        List<Path> stores = new ArrayList<>();
        for (Sample sample : SampleSheet.read(folder.resolve("samples.csv")).samples()) {
            Path store = folder.resolve(sample.name() + ".evc");
            Run.ok("counts", sample.files().get(0), "--output", store);
            stores.add(store);
        }
        return new Stages(folder, stores);
    }

    /** The same study with another file in place of its first store. */
    Stages withFirstStore(Path store) {
        List<Path> changed = new ArrayList<>(stores);
        changed.set(0, store);
        return new Stages(folder, changed);
    }

    Object[] call(Path prefix, List<?> options) {
        return words("call", "--samples", folder.resolve("samples.csv"), "--output", prefix, options);
    }

    Object[] fit(Path model, List<?> options) {
        return words("fit", "--samples", folder.resolve("samples.csv"), "--counts", stores, "--output", model, options);
    }

    Object[] scan(Path model, int shard, int shards, Path output, Object... options) {
        return words(
                List.of("scan", "--counts", stores, "--model", model, "--shard", shard, "--shards", shards),
                List.of("--output", output, List.of(options)));
    }

    Object[] gather(Path model, List<Path> shards, Path prefix, Object... options) {
        return words("gather", "--counts", stores, "--model", model, "--output", prefix, List.of(options), shards);
    }

    /** Scans every shard into a folder, and returns them in order. */
    List<Path> scanAll(Path model, int shards, Path into, int threads) {
        List<Path> files = IntStream.rangeClosed(1, shards)
                .mapToObj(shard -> into.resolve(shard + "-of-" + shards + ".evs"))
                .toList();
        for (int shard = 1; shard <= shards; shard++) {
            Run.ok(scan(model, shard, shards, files.get(shard - 1), "--threads", threads));
        }
        return files;
    }

    private static Object[] words(Object... parts) {
        List<Object> words = new ArrayList<>();
        for (Object part : parts) {
            words.addAll(part instanceof Collection<?> several ? List.of(words(several.toArray())) : List.of(part));
        }
        return words.toArray();
    }
}
