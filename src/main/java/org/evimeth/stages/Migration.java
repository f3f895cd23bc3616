package org.evimeth.stages;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.evimeth.call.Model;
import org.evimeth.call.data.Study;
import org.evimeth.counts.store.CountStore;
import org.evimeth.io.Progress;
import org.evimeth.stored.ModelFile;
import org.evimeth.stored.Shard;
import org.evimeth.stored.ShardHeader;
import org.evimeth.stored.StoredStudy;
import org.evimeth.study.Design;

/** Opens models and shards of any release. What other statistics made is made again from the stores, with a notice. */
public final class Migration {
    private Migration() {}

    /** The file's model. Fitting again gives every stage the same one, since the fit depends on the counts alone. */
    public static Model model(ModelFile file, List<CountStore> stores, int threads, Progress progress) {
        return file.fitted().orElseGet(() -> {
            StoredStudy study = file.study();
            Design stored = study.design();
            List<CountStore> lined = Model.lineUp(stored.samples(), study.checksums(), stores);
            int[] order = study.sheetOrder().stream()
                    .mapToInt(stored.samples()::indexOf)
                    .toArray();
            progress.notice("The model was fitted with the statistics of another release, so it is fitted again from"
                    + " the stores, with its own options");
            return Fit.fit(
                    stored.reordered(order),
                    Arrays.stream(order).mapToObj(lined::get).toList(),
                    study.contigs(),
                    study.settings(),
                    threads,
                    progress);
        });
    }

    /** Opens the shards, and scans again into new temporary files those that are out of date. */
    public static List<Shard> shards(
            List<ShardHeader> headers,
            Model model,
            Study study,
            Supplier<Path> temporary,
            int threads,
            Progress progress) {
        List<Shard> shards = new ArrayList<>();
        for (ShardHeader header : headers) {
            Path file = header.file();
            if (!header.current()) {
                progress.notice(file + " was scanned with the statistics of evimeth " + header.program()
                        + ", so its part of the genome is scanned again from the stores");
                file = temporary.get();
                Scan.scan(model, study, header.label(), file, threads, progress);
            }
            shards.add(Shard.open(file));
        }
        return shards;
    }
}
