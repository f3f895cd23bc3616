package org.evimeth.stages;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evimeth.call.Model;
import org.evimeth.call.Region;
import org.evimeth.call.Settings;
import org.evimeth.call.SiteBlock;
import org.evimeth.counts.store.CountStore;
import org.evimeth.counts.store.StoreInfo;
import org.evimeth.counts.store.StoreWriter;
import org.evimeth.io.Parallel;
import org.evimeth.io.Progress;
import org.evimeth.io.Scratch;
import org.evimeth.power.Planted;
import org.evimeth.power.Score;
import org.evimeth.power.Trial;
import org.evimeth.stored.Shard;
import org.evimeth.study.Contrast;
import org.evimeth.study.Design;
import org.evimeth.study.TwoGroups;

/** Runs the stages of {@code call} on a made study, in a temporary folder, and scores the calls. */
final class TrialCaller {
    private static final String CONTROL = "control";
    private static final String TREATMENT = "treatment";

    private final Settings settings;
    private final StoreInfo description;
    private final boolean paired;
    private final Path folder;

    private record Store(Path file, StoreWriter writer) implements Trial.Sink {
        @Override
        public void contig(String name) {
            writer.contig(name, 0);
        }

        @Override
        public void add(int position, int methylated, int depth, byte strand) {
            writer.add(position, methylated, depth, strand);
        }
    }

    /** The settings' places are those of the made studies. */
    TrialCaller(Settings settings, StoreInfo description, boolean paired, Path folder) {
        this.settings = settings;
        this.description = description;
        this.paired = paired;
        this.folder = folder;
    }

    /** The design of a made study. */
    static Design design(int replicates, boolean paired) {
        List<Integer> samples = IntStream.range(0, 2 * replicates).boxed().toList();
        List<String> pairs =
                samples.stream().map(sample -> "p" + sample % replicates).toList();
        return new Design(
                samples.stream().map(sample -> "s" + sample).toList(),
                samples.stream()
                        .map(sample -> sample < replicates ? CONTROL : TREATMENT)
                        .toList(),
                new TwoGroups(new Contrast.Sides(CONTROL, TREATMENT)),
                paired ? List.of(new Design.Covariate("pair", false, pairs)) : List.of());
    }

    /** A score for each of the trial's truths. */
    List<Score> run(Trial trial, int threads, Progress progress) {
        try (Scratch scratch = new Scratch(folder)) {
            List<List<Path>> files =
                    Parallel.map(threads, 2 * trial.replicates(), sample -> write(trial, sample, scratch));
            List<Score> scores = new ArrayList<>();
            for (Planted truth : trial.truths()) {
                List<CountStore> stores = new ArrayList<>();
                try {
                    files.forEach(own -> stores.add(CountStore.open(own.get(Math.min(scores.size(), own.size() - 1)))));
                    scores.add(call(design(trial.replicates(), paired), stores, truth, threads));
                } finally {
                    stores.forEach(CountStore::close);
                }
                progress.advance(1);
            }
            return scores;
        }
    }

    private List<Path> write(Trial trial, int sample, Scratch scratch) {
        List<Store> stores = new ArrayList<>();
        try {
            while (stores.size() < (trial.isTreated(sample) ? trial.truths().size() : 1)) {
                Path file = scratch.newFile("evc");
                stores.add(new Store(file, new StoreWriter(file)));
            }
            trial.write(sample, stores);
            stores.forEach(store -> store.writer.finish(description));
        } finally {
            stores.forEach(store -> store.writer.close());
        }
        return stores.stream().map(Store::file).toList();
    }

    private Score call(Design design, List<CountStore> stores, Planted truth, int threads) {
        Optional<Model> fitted = Fit.quietly(design, stores, settings, threads);
        if (fitted.isEmpty()) {
            return truth.score(List.of(), List.of());
        }
        Model model = fitted.get();
        try (Scratch scratch = new Scratch(folder)) {
            Path shard = scratch.newFile("evs");
            Scan.scan(model, model.open(stores), Shard.Label.WHOLE, shard, threads, Progress.SILENT);
            Decision decision = new Decision(
                    model, List.of(Shard.open(shard)), scratch.newFile("regions"), threads, Progress.SILENT);
            return truth.score(
                    decision.regions().stream()
                            .filter(Region::called)
                            .map(region -> new Planted.Call(
                                    model.contigs().get(region.contig()).name(), region.start(), region.end()))
                            .toList(),
                    calledSites(model, decision));
        }
    }

    private static List<Planted.Call> calledSites(Model model, Decision decision) {
        List<Planted.Call> calls = new ArrayList<>();
        for (int index = 0; index < decision.blocks(); index++) {
            for (SiteBlock block : decision.block(index)) {
                String contig = model.contigs().get(block.contig()).name();
                IntStream.range(0, block.size())
                        .filter(site -> block.called()[site])
                        .map(site -> block.position()[site])
                        .forEach(position -> calls.add(new Planted.Call(contig, position, position + 1)));
            }
        }
        return calls;
    }
}
