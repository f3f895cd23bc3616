package org.evimeth.output.tracks;

import java.util.List;
import org.evimeth.call.SiteBlock;
import org.evimeth.call.SiteSink;
import org.evimeth.output.encoding.Bytes;
import org.evimeth.output.encoding.LayoutCompressor;
import org.evimeth.output.encoding.Pool;

/** Writes one value a site as a bigWig, in variable-step sections with a span of one base. */
final class BigWig implements SiteSink {
    private static final int SITES_IN_A_SECTION = 4096;
    private static final int VARIABLE_STEP = 2;

    private final BigFile file;
    private final Signal signal;
    private final Pool<Worker> workers = new Pool<>(Worker::new);

    BigWig(BigFile file, Signal signal) {
        this.file = file;
        this.signal = signal;
    }

    static BigFile.Kind kind() {
        return new BigFile.Kind(0x888FFC26, 0, 0, new Bytes(), SITES_IN_A_SECTION);
    }

    @Override
    public Runnable prepare(List<SiteBlock> blocks) {
        Worker worker = workers.take();
        for (SiteBlock block : blocks) {
            for (int from = 0; from < block.size(); from += SITES_IN_A_SECTION) {
                int count = worker.load(signal, block, from, Math.min(block.size(), from + SITES_IN_A_SECTION));
                if (count > 0) {
                    worker.encode(block.contig(), count);
                    worker.summarise(block.contig(), count);
                }
            }
        }
        return () -> {
            file.append(worker.part);
            workers.give(worker);
        };
    }

    @Override
    public void finish() {
        file.finish(file.sections());
    }

    @Override
    public void close() {
        file.close();
    }

    /** Turns one section's worth of sites at a time into a part of the file. */
    private static final class Worker {
        private final BigFile.Part part = new BigFile.Part(LayoutCompressor.of(LayoutCompressor.Layout.PAIRS));
        private final int[] positions = new int[SITES_IN_A_SECTION];
        private final float[] values = new float[SITES_IN_A_SECTION];

        /** Takes the sites that have a value, and returns their number. */
        int load(Signal signal, SiteBlock block, int from, int to) {
            int count = 0;
            for (int site = from; site < to; site++) {
                float value = signal.at(block, site);
                if (!Float.isNaN(value)) {
                    positions[count] = block.position()[site];
                    values[count++] = value;
                }
            }
            return count;
        }

        void encode(int contig, int count) {
            int end = positions[count - 1] + 1;
            Bytes section = part.section().putInt(contig).putInt(positions[0]).putInt(end);
            section.putInt(0).putInt(1).put(VARIABLE_STEP).put(0).putShort(count);
            for (int i = 0; i < count; i++) {
                section.putLong(positions[i] | ((long) Float.floatToRawIntBits(values[i]) << 32));
            }
            part.closeSection(contig, positions[0], end);
        }

        void summarise(int contig, int count) {
            for (int i = 0; i < count; ) {
                int first = i;
                int lastOfBin = positions[first] | ((1 << ZoomLevel.FINEST_BITS) - 1);
                float min = values[first];
                float max = min;
                double sum = 0;
                double squares = 0;
                for (; i < count && positions[i] <= lastOfBin; i++) {
                    float value = values[i];
                    min = value < min ? value : min;
                    max = value > max ? value : max;
                    sum += value;
                    squares += (double) value * value;
                }
                int end = positions[i - 1] + 1;
                part.summarise(new ZoomSummary(contig, positions[first], end, i - first, min, max, sum, squares));
            }
        }
    }
}
