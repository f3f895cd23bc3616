package org.evimeth.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.SharedReads;
import org.evimeth.genome.Contig;
import org.evimeth.stats.Draws;
import org.evimeth.study.Design;
import org.evimeth.study.PilotDesign;
import org.evimeth.study.ResolvedDesign;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LibrariesTest {
    private static final int SITES = 20_000;

    /**
     * Four people with Poisson depths, at sites 20 bases apart. Each lacks a share of the sites, whatever the depth.
     */
    private static Pilot pilot(double depth, double lacking) {
        Draws draws = new Draws(1);
        int[][] depths = new int[4][SITES];
        for (int[] own : depths) {
            Arrays.setAll(own, site -> draws.uniform() <= lacking ? 0 : (int) draws.poisson(depth));
        }
        SiteTable table =
                SiteTable.of(IntStream.range(0, SITES).map(site -> 20 * site).toArray(), new int[4][SITES], depths);
        Design design = ResolvedDesign.ungrouped(List.of("a", "b", "c", "d")).declared();
        return Pilot.of(
                List.of(table),
                List.of(new Contig("chr1", 20 * SITES)),
                new PilotDesign(design, "all", List.of("all")));
    }

    private static double missing(int[] depths) {
        return (double) Arrays.stream(depths).filter(depth -> depth == 0).count() / depths.length;
    }

    @Test
    void deeperSequencingFillsChanceGapsButFewOfALibrarysOwn() {
        int[] filled = new Libraries(pilot(2, 0), SharedReads.NONE).depths(0, 5, new Draws(2));
        assertThat(Arrays.stream(filled).average().orElseThrow()).isCloseTo(10, within(0.2));
        assertThat(missing(filled)).isLessThan(0.02);
        assertThat(missing(new Libraries(pilot(30, 0.3), SharedReads.NONE).depths(0, 1.3, new Draws(2))))
                .isGreaterThan(0.15);
    }

    @Test
    void shallowerSequencingIsPoissonAgain() {
        int[] thinned = new Libraries(pilot(20, 0), SharedReads.NONE).depths(1, 0.1, new Draws(2));
        assertThat(missing(thinned)).isCloseTo(Math.exp(-2), within(0.01));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.03, 0.5})
    void readsKeepTheLevelAndGiveNeighboursTheirCorrelation(double level) {
        double[] levels = new double[SITES];
        int[] depths = new int[SITES];
        Arrays.fill(levels, level);
        Arrays.fill(depths, 12);
        double[] reads = Arrays.stream(new Libraries(pilot(12, 0), new SharedReads(0.6, 50, 0.9, 1))
                        .methylated(levels, depths, new Seeds(3)))
                .asDoubleStream()
                .toArray();
        assertThat(StatUtils.mean(reads) / (12 * level)).isCloseTo(1, within(0.05));
        assertThat(StatUtils.variance(reads) / (12 * level * (1 - level))).isCloseTo(1, within(0.07));
        assertThat(new PearsonsCorrelation()
                        .correlation(Arrays.copyOf(reads, SITES - 1), Arrays.copyOfRange(reads, 1, SITES)))
                .isCloseTo(0.6 * 0.9 * Math.exp(-20.0 / 50), within(0.03));
    }

    @ParameterizedTest
    @CsvSource({"0.5,10", "20,1.5", "3,40"})
    void theSitesWithReadsHaveTheDepthThatIsAskedFor(double pilotDepth, double depth) {
        Libraries libraries = new Libraries(pilot(pilotDepth, 0.1), SharedReads.NONE);
        int[] depths = libraries.depths(2, libraries.ratio(depth), new Draws(2));
        assertThat(Arrays.stream(depths).filter(reads -> reads > 0).average().orElseThrow() / depth)
                .isCloseTo(1, within(0.03));
    }
}
