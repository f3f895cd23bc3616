package org.evimeth.output.tables;

import java.nio.charset.StandardCharsets;
import org.evimeth.call.Region;
import org.evimeth.output.annotation.Annotation;
import org.evimeth.output.annotation.Annotations;

/**
 * A region as a row of a table.
 *
 * @param region the values
 * @param contig the name of its contig
 * @param annotations where to look up what is near it
 * @param rank its place among the calls, from 1; 0 in the table of all regions
 */
public record RegionRow(Region region, String contig, Annotations annotations, int rank) implements ResultRow {
    /** The name of the domain that holds it, or the empty string. */
    public String domain() {
        Region.Local local = region.local();
        return local.domainEnd() == 0 ? "" : contig + ":" + (local.domainStart() + 1) + "-" + local.domainEnd();
    }

    @Override
    public byte[] chrom() {
        return contig.getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public int start() {
        return region.start();
    }

    @Override
    public int end() {
        return region.end();
    }

    @Override
    public String label() {
        return region.name().isEmpty() ? contig + ":" + (start() + 1) + "-" + end() : region.name();
    }

    @Override
    public byte strand() {
        return region.strand();
    }

    @Override
    public double controlLevel() {
        return region.controlLevel();
    }

    @Override
    public double treatmentLevel() {
        return region.treatmentLevel();
    }

    @Override
    public double delta() {
        return region.delta();
    }

    @Override
    public double change() {
        return region.change();
    }

    @Override
    public double logE() {
        return region.logE();
    }

    @Override
    public double logQ() {
        return region.logQ();
    }

    @Override
    public double effect() {
        return region.effect();
    }

    @Override
    public double adjustedDelta() {
        return region.adjusted().delta();
    }

    @Override
    public double adjustedLow() {
        return region.adjusted().low();
    }

    @Override
    public double adjustedHigh() {
        return region.adjusted().high();
    }

    @Override
    public double groupLevel(int group) {
        return region.groupLevels().get(group);
    }

    @Override
    public Annotation annotation() {
        return annotations.at(contig, start(), end());
    }
}
