package org.evimeth.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.evimeth.Run;
import org.evimeth.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** More samples than the tree of {@code explore} takes, and than there are tiles. */
class ManySamplesTest {
    @Test
    void exploreSaysWhatItsTreeLeavesOutAndScoresEverySample(@TempDir Path folder) throws IOException {
        Simulation.Study study = Simulation.builder()
                .contigs(1)
                .sites(40)
                .replicates(1005, 1005)
                .build()
                .write(folder);
        Run.ok("explore", "--samples", study.sheet(), "--output", folder.resolve("out"), "--quiet");
        assertThat(Files.readString(folder.resolve("out.explore.html")))
                .contains("The tree holds 2,000 of the samples", "200 of the samples in the order of the tree");
        assertThat(Files.readAllLines(folder.resolve("out.explore.samples.tsv")))
                .filteredOn(line -> line.startsWith("control_") || line.startsWith("treatment_"))
                .hasSize(2010);
    }
}
