package org.evimeth.output;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.evimeth.call.Region;
import org.evimeth.call.SiteBlock;
import org.evimeth.call.SiteSink;
import org.evimeth.call.SiteValue;
import org.evimeth.call.SiteValues;
import org.evimeth.genome.Contig;
import org.evimeth.genome.Strand;
import org.evimeth.io.OutputSet;
import org.evimeth.io.Parallel;
import org.evimeth.io.Progress;
import org.evimeth.option.OutputChoice;
import org.evimeth.output.annotation.Annotations;
import org.evimeth.output.tables.Tuning;
import org.evimeth.output.tables.Unsigned;

/** Made-up results with the look of a whole-genome study, and a way to write them as a run would. */
public final class Results {
    private Results() {}

    /** Tracks, no annotation, and groups named {@code normal} and {@code tumour}. */
    public static OutputSettings settings(List<Contig> contigs) {
        return new OutputSettings(
                contigs,
                "normal",
                "tumour",
                unannotated(),
                null,
                null,
                Unsigned.NONE,
                OutputChoice.DEFAULT,
                Tuning.NONE,
                "",
                "");
    }

    public static Annotations unannotated() {
        return Annotations.load(List.of(), Progress.SILENT);
    }

    /** Sites about 100 bases apart, the first at {@code start}, with depths near 45. One in 50 is called. */
    public static SiteBlock block(int contig, int start, int size) {
        SplittableRandom random = new SplittableRandom(31L * contig + start);
        double[] delta = new double[size];
        SiteBlock.Reads first = reads(size);
        SiteBlock.Reads second = reads(size);
        SiteValues values = new SiteValues();
        Stream.of(
                        SiteValue.CONTROL_LOW,
                        SiteValue.CONTROL_HIGH,
                        SiteValue.TREATMENT_LOW,
                        SiteValue.TREATMENT_HIGH,
                        SiteValue.EFFECT)
                .forEach(value -> values.with(value, uniform(size, random)));
        Stream.of(
                        SiteValue.DELTA,
                        SiteValue.CHANGE,
                        SiteValue.ADJUSTED_DELTA,
                        SiteValue.ADJUSTED_LOW,
                        SiteValue.ADJUSTED_HIGH)
                .forEach(value -> values.with(value, delta));
        SiteBlock block = new SiteBlock(
                contig,
                size,
                new int[size],
                new byte[size],
                first,
                second,
                test(size),
                List.of(test(size), test(size), test(size)),
                new boolean[size],
                values,
                List.of(first, second, first));
        for (int i = 0; i < size; i++) {
            block.position()[i] = i == 0 ? start : block.position()[i - 1] + 2 + (int) (98 * random.nextExponential());
            block.strand()[i] = Strand.NONE;
            boolean called = random.nextInt(50) == 0;
            double level = random.nextInt(5) == 0 ? random.nextDouble(0.1) : random.nextDouble(0.6, 1);
            double control = draw(block.control(), i, level, random);
            delta[i] = draw(block.treatment(), i, called ? 1 - level : level, random) - control;
            block.called()[i] = called;
            for (SiteBlock.Test test : List.of(block.chosen(), block.baselines().get(0))) {
                test.logStatistic()[i] = called ? random.nextDouble(7, 60) : random.nextGaussian(-2, 1.7);
                test.logQ()[i] = called ? 4 - test.logStatistic()[i] : 0;
            }
            for (SiteBlock.Test test :
                    List.of(block.baselines().get(1), block.baselines().get(2))) {
                test.logStatistic()[i] = called ? -random.nextDouble(7, 60) : -random.nextExponential();
                test.logQ()[i] = Math.min(0, test.logStatistic()[i] + (called ? 4 : 1.2));
            }
        }
        return block;
    }

    private static double draw(SiteBlock.Reads reads, int site, double level, SplittableRandom random) {
        reads.depth()[site] = Math.max(1, (int) random.nextGaussian(45, 12));
        for (int read = 0; read < reads.depth()[site]; read++) {
            reads.methylated()[site] += random.nextDouble() < level ? 1 : 0;
        }
        return (double) reads.methylated()[site] / reads.depth()[site];
    }

    private static SiteBlock.Reads reads(int size) {
        return new SiteBlock.Reads(new int[size], new int[size]);
    }

    private static SiteBlock.Test test(int size) {
        return new SiteBlock.Test(new double[size], new double[size]);
    }

    private static double[] uniform(int size, SplittableRandom random) {
        return random.doubles(size).toArray();
    }

    /** A region of 7 sites whose level falls from 0.75 to 0.25, with q = 0.001. */
    public static Region region(int contig, int start, int end, String name, boolean called) {
        double logQ = Math.log(0.001);
        return new Region(
                contig,
                start,
                end,
                name,
                Strand.NONE,
                7,
                0.75,
                0.25,
                -0.5,
                -0.5,
                12.5,
                logQ,
                logQ,
                Double.NaN,
                called,
                0.002,
                0.4,
                new Region.Adjusted(-0.5, -0.7, -0.3),
                30,
                20,
                List.of(0.75, 0.25, 0.5),
                12.5,
                new Region.Local(-0.4, logQ, called, 10, 0, 0));
    }

    /** Writes and commits every output, and returns the files. */
    public static List<Path> write(
            Path prefix, OutputSettings settings, List<SiteBlock> blocks, List<Region> regions, int threads) {
        try (OutputSet outputs = new OutputSet(prefix, List.of());
                ResultWriters writers = new ResultWriters(outputs, settings)) {
            List<SiteSink> sinks = writers.siteSinks();
            Parallel.<List<Runnable>>ordered(
                    threads,
                    blocks.size(),
                    () -> i -> sinks.stream()
                            .map(sink -> sink.prepare(List.of(blocks.get(i))))
                            .toList(),
                    steps -> steps.forEach(Runnable::run));
            sinks.forEach(SiteSink::finish);
            writers.writeRegions(
                    regions, writers.tables().dmrs(regions), writers.tables().dmrs(List.of()), threads);
            return outputs.commit();
        }
    }
}
