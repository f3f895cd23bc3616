package org.evimeth.call.evidence.conditional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.evimeth.call.data.SiteTable;
import org.evimeth.study.Contrast;
import org.evimeth.study.Design;
import org.evimeth.study.ResolvedDesign;
import org.evimeth.study.TwoGroups;
import org.junit.jupiter.api.Test;

/** The fit of two libraries recovers what the sequencing did. */
class LibraryFitTest {
    private static final int SITES = 20_000;
    private static final int READS = 20;

    /**
     * A read keeps its state from one site to the next with the chance {@code kept}, and is counted {@code copies}
     * times.
     */
    private static ConditionalModel fit(double kept, int copies) {
        Random random = new Random(1);
        int[][] methylated = new int[2][SITES];
        int[][] depth = new int[2][SITES];
        for (int read = 0; read < 2 * READS; read++) {
            int library = read % 2;
            boolean state = false;
            for (int site = 0; site < SITES; site++) {
                double level = library == 1 && site % 1000 < 30 ? 0.9 : 0.5;
                state = random.nextDouble() < kept ? state : random.nextDouble() < level;
                methylated[library][site] += state ? copies : 0;
                depth[library][site] += copies;
            }
        }
        Design design = new Design(
                List.of("c", "t"), List.of("a", "b"), new TwoGroups(new Contrast.Sides("a", "b")), List.of());
        SiteTable tract =
                SiteTable.of(IntStream.range(0, SITES).map(site -> 20 * site).toArray(), methylated, depth);
        return new LibraryFit(new ResolvedDesign(design).groups(), List.of(tract), false).fit();
    }

    @Test
    void independentReadsNeedNoAllowance() {
        assertThat(fit(0, 1).overdispersion()).isEqualTo(1);
        assertThat(fit(0, 1).sharedReads().inflation()).isEqualTo(1);
    }

    @Test
    void duplicatesGiveTheirNumber() {
        assertThat(fit(0, 2).overdispersion()).isCloseTo(2, withinPercentage(10));
    }

    /** The correlation at the lag k is 0.4ᵏ, so a long sum has (1 + 0.4) / (1 − 0.4) times the variance. */
    @Test
    void sharedReadsGiveTheirInflation() {
        assertThat(fit(0.4, 1).sharedReads().inflation()).isCloseTo(1.4 / 0.6, withinPercentage(12));
    }
}
