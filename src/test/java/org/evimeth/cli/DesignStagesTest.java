package org.evimeth.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.evimeth.Run;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every design survives a stored model and shards. */
class DesignStagesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "'--predictor dose --subject mouse', .sites.tsv.gz",
        "'--interaction strain --control control --treatment treatment', .regions.tsv.gz",
        "'--contrasts control --covariate dose', .group3_vs_control.sites.tsv.gz",
        "'--contrasts rest --tiles 2000', .treatment_vs_rest.regions.tsv.gz"
    })
    void theStagesGiveTheBytesOfOneCall(String design, String table) throws IOException {
        Stages study = Stages.simulate(folder, "4,4,2", 1500, 5);
        Path sheet = folder.resolve("samples.csv");
        List<String> rows = Files.readAllLines(sheet);
        Files.write(
                sheet,
                IntStream.range(0, rows.size())
                        .mapToObj(i -> rows.get(i)
                                + (i == 0 ? ",dose,mouse,strain" : "," + i % 4 + ",m" + i % 3 + ",k" + i % 2))
                        .toList());
        List<String> options = List.of(design.split(" "));
        Path model = folder.resolve("model");
        Run.ok(study.call(folder.resolve("whole"), options));
        Run.ok(study.fit(model, options));
        Run.ok(study.gather(model, study.scanAll(model, 2, folder, 1), folder.resolve("staged")));
        assertThat(folder.resolve("staged" + table)).hasSameBinaryContentAs(folder.resolve("whole" + table));
    }
}
