package org.evimeth.api;

import htsjdk.samtools.util.Locatable;
import htsjdk.tribble.annotation.Strand;
import java.util.StringJoiner;
import org.evimeth.call.data.SiteTable;

/** One row of an {@link Experiment}: a site, with each sample's reads in the order of {@link Experiment#samples}. */
public final class SiteCounts implements Locatable {
    private final String contig;
    private final int position;
    private final Strand strand;
    private final int[] methylated;
    private final int[] depth;

    /** Copies the row, so that keeping a site does not keep its table. */
    SiteCounts(String contig, SiteTable table, int row) {
        this.contig = contig;
        position = table.position()[row] + 1;
        strand = Locatables.strand(table.strand()[row]);
        methylated = new int[table.samples()];
        depth = new int[table.samples()];
        for (int sample = 0; sample < depth.length; sample++) {
            methylated[sample] = table.methylated(sample)[row];
            depth[sample] = table.depth(sample)[row];
        }
    }

    @Override
    public String getContig() {
        return contig;
    }

    /** The position of the C, counted from 1. */
    @Override
    public int getStart() {
        return position;
    }

    /** The same as the start. */
    @Override
    public int getEnd() {
        return position;
    }

    /** The strand; {@code NONE} where both are merged or it is not known. */
    public Strand strand() {
        return strand;
    }

    /** A sample's methylated reads. */
    public int methylated(int sample) {
        return methylated[sample];
    }

    /** All of a sample's reads; 0 where it is missing. */
    public int depth(int sample) {
        return depth[sample];
    }

    /** A sample's methylated fraction; NaN where it is missing. */
    public double level(int sample) {
        return (double) methylated[sample] / depth[sample];
    }

    /** The number of samples that have reads here; at least 1. */
    public int coveredSamples() {
        int covered = 0;
        for (int reads : depth) {
            covered += reads > 0 ? 1 : 0;
        }
        return covered;
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(" ").add(contig + ":" + position);
        for (int sample = 0; sample < depth.length; sample++) {
            text.add(methylated[sample] + "/" + depth[sample]);
        }
        return text.toString();
    }
}
