package org.evimeth.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.evimeth.call.Model;
import org.evimeth.call.data.Study;
import org.evimeth.counts.store.CountStore;
import org.evimeth.io.Progress;
import org.evimeth.option.DesignOptions;
import org.evimeth.option.OptionValues;
import org.evimeth.stages.Scan;
import org.evimeth.stored.Shard;
import org.evimeth.study.ResolvedDesign;

/**
 * What a run tests, by number: the fitted model's own contrast is 0, and those of {@code --contrasts} share its fit.
 */
final class Contrasts {
    private final List<Model> models = new ArrayList<>();
    private final List<String> names = new ArrayList<>(List.of(""));
    private final List<Study> studies = new ArrayList<>();

    Contrasts(Model only, Study study) {
        models.add(only);
        studies.add(study);
    }

    Contrasts(Model fitted, OptionValues options, List<CountStore> stores) {
        this(fitted, fitted.open(stores));
        DesignOptions.contrasts(options, fitted.design().declared()).forEach((name, design) -> {
            names.add(name);
            Model model =
                    fitted.testing(new ResolvedDesign(design), studies.get(0).mostSites());
            models.add(model);
            studies.add(model.open(stores));
        });
    }

    int size() {
        return models.size();
    }

    Model model(int number) {
        return models.get(number);
    }

    /** What follows the prefix and a dot in the names of a comparison's files. */
    String name(int number) {
        return names.get(number);
    }

    Study study(int number) {
        return studies.get(number);
    }

    /** Scans one shard of a contrast into {@code file}, which it returns. */
    Path scan(int number, Shard.Label label, Path file, int threads, Progress progress) {
        Scan.scan(model(number), study(number), label, file, threads, progress);
        return file;
    }
}
