package org.evimeth.call;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evimeth.call.Studies.call;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.evimeth.Run;
import org.evimeth.api.Experiment;
import org.evimeth.call.Studies.Result;
import org.evimeth.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An omnibus test treats all groups alike, whatever they are called. */
class OmnibusNamesTest {
    @TempDir
    Path folder;

    private Path study() {
        return Simulation.builder()
                .seed(4)
                .contigs(1)
                .sites(3000)
                .replicates(2, 2, 2)
                .missing(0.3)
                .effectDensity(5)
                .build()
                .write(folder.resolve("study"))
                .folder();
    }

    @Test
    void namingTwoGroupsControlAndTreatmentChangesNoTestAndNoCall() throws IOException {
        Path sheet = study().resolve("samples.csv");
        Path renamed = Files.writeString(
                sheet.resolveSibling("renamed.csv"),
                Files.readString(sheet).replace(",control,", ",x,").replace(",treatment,", ",y,"));
        Result named = call(folder, "--samples", sheet, "--omnibus", "--min-delta", 0.2);
        Result unnamed = call(folder, "--samples", renamed, "--omnibus", "--min-delta", 0.2);

        assertThat(named.dmrs()).isPositive();
        for (String column : List.of("start", "log_e", "q")) {
            assertThat(named.sites().column(column)).isEqualTo(unnamed.sites().column(column));
            assertThat(named.regions().column(column))
                    .isEqualTo(unnamed.regions().column(column));
        }
    }

    @Test
    void minSamplesAppliesToEveryGroup() {
        Path sheet = study().resolve("samples.csv");
        try (Experiment experiment = Experiment.read(sheet)) {
            long complete = experiment
                    .sites()
                    .filter(site -> site.coveredSamples() == 6)
                    .count();
            assertThat(call(folder, "--samples", sheet, "--omnibus", "--min-samples", 2)
                            .sites()
                            .rows())
                    .hasSize((int) complete);
        }
        assertThat(Run.refused(
                        "call", "--samples", sheet, "--omnibus", "--min-samples", 3, "--output", folder.resolve("o")))
                .contains("--min-samples is 3");
    }
}
