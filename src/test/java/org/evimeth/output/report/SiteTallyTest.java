package org.evimeth.output.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.evimeth.call.SiteBlock;
import org.evimeth.call.SiteValue;
import org.evimeth.call.data.Segment;
import org.evimeth.genome.Contig;
import org.evimeth.output.Results;
import org.junit.jupiter.api.Test;

class SiteTallyTest {
    private static final double LEVEL = Math.log(0.05);

    private static GenomeAxis axis(int contigs, int length) {
        return new GenomeAxis(
                IntStream.range(0, contigs)
                        .mapToObj(i -> new Contig("scaffold_" + i, length))
                        .toList(),
                IntStream.range(0, contigs)
                        .mapToObj(i -> new Segment(i, 0, length))
                        .toList(),
                List.of());
    }

    @Test
    void matchesASiteBySiteCount() {
        SiteBlock block = Results.block(1, 0, 5000);
        int length = block.position()[4999] + 1;
        SiteTally tally = new SiteTally(axis(2, length), LEVEL, 1);
        tally.prepare(List.of(block)).run();
        double[] lowerCalls = new double[GenomeAxis.BINS];
        long both = 0;
        for (int i = 0; i < block.size(); i++) {
            int bin = (int) (((long) length + block.position()[i]) * GenomeAxis.BINS / (2L * length));
            if (block.called()[i] && block.get(SiteValue.DELTA)[i] < 0) {
                lowerCalls[bin] = Math.max(lowerCalls[bin], block.chosen().logStatistic()[i]);
            }
            both += block.called()[i] && block.baselines().get(1).logQ()[i] <= LEVEL ? 1 : 0;
        }
        assertThat(IntStream.range(0, GenomeAxis.BINS)
                        .mapToDouble(bin -> tally.peak(0, bin, true, true))
                        .toArray())
                .containsExactly(lowerCalls);
        assertThat(tally.calledByAll(0b101)).isPositive().isEqualTo(both);
        assertThat(tally.calledByAll(0)).isEqualTo(5000);
    }

    @Test
    void hugeEvidenceOnManyScaffoldsGivesSmallPlots() {
        SiteTally tally = new SiteTally(axis(100_000, 50_000), LEVEL, 1);
        for (int contig = 99_999; contig >= 0; contig -= 100) {
            SiteBlock block = Results.block(contig, 0, 20);
            block.chosen().logStatistic()[0] = 7.0 * contig;
            block.chosen().logStatistic()[1] = Double.NEGATIVE_INFINITY;
            tally.prepare(List.of(block)).run();
        }
        assertThat(699_993.0).isBetween(SiteTally.floorOf(tally.topRow()), SiteTally.floorOf(tally.topRow() + 1));
        Markup out = new Markup();
        EvidencePlots.genome(out, tally, 0, "log e", 240, true, true);
        EvidencePlots.volcano(out, tally, true, "delta");
        assertThat(out.toString()).contains(">500,000<", "100,000 contigs").hasSizeLessThan(100_000);
    }
}
