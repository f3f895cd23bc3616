package org.evimeth.power;

import java.util.List;

/**
 * The samples of one run, to which each difference is added in turn.
 *
 * @param replicates the samples of each group
 * @param copies how many times it holds the subsample
 * @param truths one for each difference
 * @param samples the controls, and then the treated in the same order
 */
public record Trial(PilotSites sites, int replicates, int copies, List<Planted> truths, Samples samples, Seeds seeds) {
    /** One sample's counts at the subsample's sites. */
    record Counts(int[] methylated, int[] depths) {}

    /** Makes counts as they are needed, so that no more than one sample's are held. */
    @FunctionalInterface
    interface Samples {
        Counts counts(int sample, int copy);
    }

    /** Takes a sample's sites with reads, in order, under one of the truths. */
    public interface Sink {
        /** Begins a contig. */
        void contig(String name);

        /** Adds a site. */
        void add(int position, int methylated, int depth, byte strand);
    }

    /** Whether a sample differs from one truth to the next. */
    public boolean isTreated(int sample) {
        return sample >= replicates;
    }

    /** Passes a sample on: a control to one sink, and a treated sample to one for each truth. */
    public void write(int sample, List<? extends Sink> sinks) {
        for (int copy = 0; copy < copies; copy++) {
            Counts counts = samples.counts(sample, copy);
            Seeds flips = seeds.of("flips", sample - replicates).of("copy", copy);
            for (int truth = 0; truth < sinks.size(); truth++) {
                int[] methylated = isTreated(sample)
                        ? truths.get(truth).applied(counts.methylated, counts.depths, copy, flips.draws())
                        : counts.methylated;
                write(copy, new Counts(methylated, counts.depths), sinks.get(truth));
            }
        }
    }

    private void write(int copy, Counts counts, Sink sink) {
        for (int contig = 0; contig < sites.names.size(); contig++) {
            sink.contig(sites.name(copy, contig));
            for (int site = sites.starts[contig]; site < sites.starts[contig + 1]; site++) {
                if (counts.depths[site] > 0) {
                    sink.add(sites.position[site], counts.methylated[site], counts.depths[site], sites.strand[site]);
                }
            }
        }
    }
}
