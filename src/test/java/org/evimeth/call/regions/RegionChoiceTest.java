package org.evimeth.call.regions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.evimeth.call.data.SiteTable;
import org.junit.jupiter.api.Test;

/** Equations (20) and (21), on sites 100 bases apart whose differences are given. */
class RegionChoiceTest {
    private static final int SITES = 400;
    private static final double PRECISION = 4;

    private final int[] position =
            IntStream.range(0, SITES).map(site -> 100 * site).toArray();
    private final SiteScales scales = scales();

    /** Every site is at a level of a half. */
    private static SiteScales scales() {
        SiteScales scales = new SiteScales(new double[SITES], new double[SITES], new double[SITES], new double[SITES]);
        Arrays.fill(scales.level(), 0.5);
        Arrays.fill(scales.variance(), 0.25);
        Arrays.fill(scales.error(), 0.5 / PRECISION);
        Arrays.fill(scales.information(), PRECISION * PRECISION);
        return scales;
    }

    private static double[] deviates(IntToDoubleFunction difference) {
        return IntStream.range(0, SITES)
                .mapToDouble(site -> difference.applyAsDouble(site) * PRECISION / 0.5)
                .toArray();
    }

    private RegionChoice choose(IntToDoubleFunction difference) {
        double[] deviates = deviates(difference);
        Hits hits = new Hits(SITES);
        for (int sites : new int[] {4, 9, 20, 45, 240}) {
            Windows.Size size = Windows.Size.of(sites);
            for (int from = 0; from + sites <= SITES; from += size.stride()) {
                double z = Arrays.stream(deviates, from, from + sites).sum() / Math.sqrt(sites);
                if (Math.abs(z) > 3) {
                    hits.add(from, from + sites, z > 0, z * z / 2, size, 1);
                }
            }
        }
        return new RegionChoice(hits, SiteTable.of(position, new int[0][], new int[0][]), deviates, scales, 0, SITES);
    }

    private static List<String> extents(RegionChoice choice) {
        return choice.regions.stream()
                .map(region -> region.first() + "-" + region.after())
                .toList();
    }

    @Test
    void theBordersAreThoseOfTheStretchThatGainsMost() {
        Random random = new Random(2);
        double[] difference = new double[SITES];
        Arrays.setAll(difference, site -> (site >= 103 && site < 141 ? 0.3 : 0) + 0.125 * random.nextGaussian());
        Borders.Stretch found = new Borders(position, deviates(site -> difference[site]), scales)
                .around(110, 130, site -> site >= 0 && site < SITES);

        double effect = 0.8 * Arrays.stream(difference, 110, 130).average().orElseThrow();
        double[] gain = Arrays.stream(difference)
                .map(d -> Math.max(-2.5, Math.min(2.5, effect * (d - effect / 2) * 16 / 0.25)))
                .toArray();
        double most = 0;
        for (int from = 0; from < SITES; from++) {
            for (int to = from + 1; to <= SITES; to++) {
                most = Math.max(most, Arrays.stream(gain, from, to).sum());
            }
        }
        assertThat(Arrays.stream(gain, found.first(), found.after()).sum()).isCloseTo(most, within(1e-9));
    }

    @Test
    void aStretchWithoutADifferenceIsNotBridged() {
        assertThat(extents(choose(site -> (site >= 101 && site < 147) || (site >= 153 && site < 211) ? -0.6 : 0)))
                .containsExactly("101-147", "153-211");
    }

    @Test
    void aPeakInsideAWeakBlockIsItsOwnRegion() {
        assertThat(extents(choose(site -> site >= 171 && site < 202 ? -0.5 : -0.2)))
                .containsExactly("0-171", "171-202", "202-400");
    }

    @Test
    void aSmallDifferenceRanksBelowItsEvidence() {
        RegionChoice large = choose(site -> site < 60 ? 0.3 : 0);
        RegionChoice small = choose(site -> site < 60 ? 0.1 : 0);
        assertThat(large.rank(0)).isEqualTo(large.logRatio[0]);
        assertThat(small.rank(0)).isCloseTo(small.logRatio[0] + 5 * Math.log(0.1 / 0.15), within(1e-6));
    }
}
