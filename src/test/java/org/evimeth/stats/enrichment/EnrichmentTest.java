package org.evimeth.stats.enrichment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Calls are placed at random among the tested sites of genes whose sizes differ a thousandfold. */
class EnrichmentTest {
    private static final int GENES = 3000;

    private final SplittableRandom random = new SplittableRandom(1);
    private final long[] first = new long[GENES];
    private final int[] sites = new int[GENES];
    private final int total;

    /** One gene in ten overlaps the one before it. */
    EnrichmentTest() {
        long end = 0;
        for (int gene = 0; gene < GENES; gene++) {
            sites[gene] = 1 + (int) Math.exp(random.nextGaussian(4, 1.2));
            first[gene] = gene > 0 && random.nextInt(10) == 0 ? first[gene - 1] + 1 : end + random.nextInt(100);
            end = Math.max(end, first[gene] + sites[gene]);
        }
        total = (int) end;
    }

    private Enrichment place(int calls, int length, int[] favoured) {
        BitSet called = new BitSet();
        for (int call = 0; call < calls; call++) {
            int start = random.nextInt(total);
            called.set(start, start + length);
        }
        Arrays.stream(favoured).forEach(gene -> called.set((int) first[gene]));
        List<Enrichment.Unit> units = new ArrayList<>();
        for (int gene = 0; gene < GENES; gene++) {
            int next = called.nextSetBit((int) first[gene]);
            units.add(new Enrichment.Unit(first[gene], sites[gene], next >= 0 && next < first[gene] + sites[gene]));
        }
        int[] lengths = new int[length > 1 ? calls : 0];
        Arrays.fill(lengths, length);
        return new Enrichment(units, lengths);
    }

    private int[] set(String kind) {
        int start = random.nextInt(GENES - 100);
        return IntStream.range(0, GENES)
                .filter(gene -> switch (kind) {
                    case "any" -> random.nextInt(30) == 0;
                    case "large" -> sites[gene] > 150 && random.nextInt(6) == 0;
                    case "small" -> sites[gene] < 40 && random.nextInt(6) == 0;
                    default -> gene >= start && gene < start + 100;
                })
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "any,1,0.02",
        "large,1,0.02",
        "small,1,0.015",
        "any,30,0.02",
        "large,30,0.02",
        "neighbours,1,0.01",
        "neighbours,300,0"
    })
    void pValuesAreCalibrated(String kind, int length, double least) {
        double[] p = new double[3000];
        Enrichment enrichment = place(0, 1, new int[0]);
        for (int i = 0; i < p.length; i++) {
            enrichment = i % 20 == 0 ? place(length > 100 ? 100 : 800, length, new int[0]) : enrichment;
            p[i] = Math.exp(enrichment.test(set(kind)).logP());
        }
        DoubleUnaryOperator under =
                level -> Arrays.stream(p).filter(value -> value <= level).count() / (double) p.length;
        assertThat(under.applyAsDouble(0.05)).isBetween(least, 0.06);
        assertThat(under.applyAsDouble(0.01)).isLessThan(0.015);
    }

    @Test
    void aSetWithExtraHitsIsFound() {
        int found = 0;
        for (int study = 0; study < 200; study++) {
            int[] set = set("any");
            int[] favoured =
                    Arrays.stream(set).filter(gene -> random.nextInt(5) == 0).toArray();
            found += place(800, 1, favoured).test(set).logP() < Math.log(0.05) ? 1 : 0;
        }
        assertThat(found).isGreaterThan(170);
    }

    @Test
    void withEqualSizesItIsNearFishersExactTest() {
        List<Enrichment.Unit> units = IntStream.range(0, 2000)
                .mapToObj(i -> new Enrichment.Unit(100L * i, 10, i < 400))
                .toList();
        Enrichment.Tail tail =
                new Enrichment(units, new int[0]).test(IntStream.range(345, 545).toArray());
        assertThat(tail.observed()).isEqualTo(55);
        assertThat(tail.expected()).isCloseTo(40, within(1e-9));
        assertThat(Math.exp(tail.logP()))
                .isCloseTo(
                        new HypergeometricDistribution(2000, 400, 200).upperCumulativeProbability(55),
                        withinPercentage(2));
    }

    /** R: isoreg(c(1, 3, 2, 2, 6, 4))$yf. */
    @Test
    void isotonicRegressionPoolsViolatorsAndTies() {
        assertThat(Isotonic.fit(new int[] {6, 1, 2, 3, 4, 5}, new double[] {4, 1, 3, 2, 2, 6}))
                .containsExactly(new double[] {5, 1, 7.0 / 3, 7.0 / 3, 7.0 / 3, 5}, within(1e-12));
        assertThat(Isotonic.fit(new int[] {1, 1, 2}, new double[] {0, 1, 1})).containsExactly(0.5, 0.5, 1);
    }
}
