package org.evimeth.output.tables;

import java.nio.charset.StandardCharsets;
import org.evimeth.call.SiteBlock;
import org.evimeth.call.SiteValue;
import org.evimeth.output.annotation.Annotation;
import org.evimeth.output.annotation.Annotations;
import org.evimeth.output.encoding.Bytes;
import org.evimeth.output.encoding.Decimals;
import org.evimeth.output.encoding.PlainText;
import org.jspecify.annotations.Nullable;

/** A cursor over the sites of a block: one object serves all its rows. */
public final class SiteRow implements ResultRow {
    final SiteBlock block;
    int index;
    private final String contig;
    private final byte[] chrom;
    private final Annotations annotations;
    private byte @Nullable [] labelStart;
    private @Nullable Annotation annotation;
    private int annotatedIndex;

    SiteRow(SiteBlock block, String contig, Annotations annotations) {
        this.block = block;
        this.contig = contig;
        this.annotations = annotations;
        chrom = contig.getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public byte[] chrom() {
        return chrom;
    }

    @Override
    public int start() {
        return block.position()[index];
    }

    @Override
    public int end() {
        return start() + 1;
    }

    @Override
    public String label() {
        return contig + ":" + end();
    }

    @Override
    public void printLabel(Bytes out) {
        if (labelStart == null) {
            labelStart = PlainText.oneLine(contig + ":").getBytes(StandardCharsets.UTF_8);
        }
        Decimals.integer(out.put(labelStart), end());
    }

    @Override
    public byte strand() {
        return block.strand()[index];
    }

    @Override
    public double controlLevel() {
        return level(block.control());
    }

    @Override
    public double treatmentLevel() {
        return level(block.treatment());
    }

    private double level(SiteBlock.Reads reads) {
        return (double) reads.methylated()[index] / reads.depth()[index];
    }

    @Override
    public double delta() {
        return block.get(SiteValue.DELTA)[index];
    }

    @Override
    public double change() {
        return block.get(SiteValue.CHANGE)[index];
    }

    @Override
    public double logE() {
        return block.chosen().logStatistic()[index];
    }

    @Override
    public double logQ() {
        return block.chosen().logQ()[index];
    }

    @Override
    public double effect() {
        return block.get(SiteValue.EFFECT)[index];
    }

    @Override
    public double adjustedDelta() {
        return block.get(SiteValue.ADJUSTED_DELTA)[index];
    }

    @Override
    public double adjustedLow() {
        return block.get(SiteValue.ADJUSTED_LOW)[index];
    }

    @Override
    public double adjustedHigh() {
        return block.get(SiteValue.ADJUSTED_HIGH)[index];
    }

    @Override
    public double groupLevel(int group) {
        return level(block.groups().get(group));
    }

    @Override
    public Annotation annotation() {
        if (annotation == null || annotatedIndex != index) {
            annotation = annotations.at(contig, start(), end());
            annotatedIndex = index;
        }
        return annotation;
    }
}
