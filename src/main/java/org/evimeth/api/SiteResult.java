package org.evimeth.api;

import htsjdk.samtools.util.Locatable;
import htsjdk.tribble.annotation.Strand;
import java.util.Locale;
import java.util.Optional;
import org.evimeth.call.SiteBlock;
import org.evimeth.call.SiteValue;
import org.evimeth.call.sites.SiteStatistics;
import org.evimeth.stats.fseb.Limits;
import org.jspecify.annotations.Nullable;

/**
 * One tested site: a row of {@code PREFIX.sites.tsv.gz}, unrounded. Logs are natural, and a value that does not apply
 * is NaN. In an omnibus test that names no groups, the control is the lowest group and the treatment the highest.
 */
public final class SiteResult implements Locatable {
    private final String contig;
    private final int position;
    private final Strand strand;
    private final Reads control;
    private final Reads treatment;
    private final double delta;
    private final double adjustedDelta;
    private final double adjustedLow;
    private final double adjustedHigh;
    private final Statistic chosen;
    private final Statistic classic;
    private final Statistic fisher;
    private final Statistic score;
    private final boolean called;
    private final @Nullable Limits controlLimits;
    private final @Nullable Limits treatmentLimits;
    private final double effect;

    /**
     * One group's reads, summed over its samples.
     *
     * @param methylated the methylated reads
     * @param depth all reads; at least 1
     */
    public record Reads(int methylated, int depth) {
        /** The methylated fraction. */
        public double level() {
            return (double) methylated / depth;
        }
    }

    /**
     * What one of the tests on summed reads found. These ignore variation between replicates.
     *
     * @param log the log of its e-value or p-value
     * @param logQ the log of its q-value
     */
    public record Statistic(double log, double logQ) {}

    /** Copies the site, so that keeping it does not keep its block. */
    SiteResult(String contig, SiteBlock block, int site) {
        this.contig = contig;
        position = block.position()[site] + 1;
        strand = Locatables.strand(block.strand()[site]);
        control = reads(block.control(), site);
        treatment = reads(block.treatment(), site);
        delta = block.get(SiteValue.DELTA)[site];
        adjustedDelta = block.get(SiteValue.ADJUSTED_DELTA)[site];
        adjustedLow = block.get(SiteValue.ADJUSTED_LOW)[site];
        adjustedHigh = block.get(SiteValue.ADJUSTED_HIGH)[site];
        chosen = statistic(block.chosen(), site);
        classic = baseline(block, "classic", site);
        fisher = baseline(block, "fisher", site);
        score = baseline(block, "score", site);
        called = block.called()[site];

        controlLimits =
                called ? limits(block.get(SiteValue.CONTROL_LOW)[site], block.get(SiteValue.CONTROL_HIGH)[site]) : null;
        treatmentLimits = called
                ? limits(block.get(SiteValue.TREATMENT_LOW)[site], block.get(SiteValue.TREATMENT_HIGH)[site])
                : null;
        effect = called && block.get(SiteValue.EFFECT).length > 0 ? block.get(SiteValue.EFFECT)[site] : Double.NaN;
    }

    private static @Nullable Limits limits(double low, double high) {
        return low <= high ? new Limits(low, high) : null;
    }

    private static Reads reads(SiteBlock.Reads column, int site) {
        return new Reads(column.methylated()[site], column.depth()[site]);
    }

    private static Statistic baseline(SiteBlock block, String name, int site) {
        return statistic(block.baselines().get(SiteStatistics.baseline(name)), site);
    }

    private static Statistic statistic(SiteBlock.Test column, int site) {
        return new Statistic(column.logStatistic()[site], column.logQ()[site]);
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

    /** The control group's reads. */
    public Reads control() {
        return control;
    }

    /** The treatment group's reads. */
    public Reads treatment() {
        return treatment;
    }

    /** Treatment minus control, as a fraction. */
    public double delta() {
        return delta;
    }

    /** The effect that was tested, as a fraction; NaN if the contrast has no sign. */
    public double adjustedDelta() {
        return adjustedDelta;
    }

    /** Its lower confidence limit, which allows for selection if the site is called. */
    public double adjustedLow() {
        return adjustedLow;
    }

    /** Its upper confidence limit. */
    public double adjustedHigh() {
        return adjustedHigh;
    }

    /** The log of the default model's e-value, whichever test decides the call. */
    public double logE() {
        return chosen.log();
    }

    /** The q-value that decides the call; 0 if it is too small for a double. */
    public double q() {
        return Math.exp(chosen.logQ());
    }

    /** The log of {@link #q}. */
    public double logQ() {
        return chosen.logQ();
    }

    /** Whether the site is a DMC: it passes both the FDR and the least difference. */
    public boolean called() {
        return called;
    }

    /** The classic FSEB e-value, with e-BH. */
    public Statistic classic() {
        return classic;
    }

    /** The two-sided p-value of Fisher's exact test, with BH. */
    public Statistic fisher() {
        return fisher;
    }

    /** The two-sided p-value of the score test, with BH. */
    public Statistic score() {
        return score;
    }

    /** The confidence limits of the control's level, as in {@code PREFIX.dmc.bed}; only a called site has them. */
    public Optional<Limits> controlLimits() {
        return Optional.ofNullable(controlLimits);
    }

    /** The confidence limits of the treatment's level; only a called site has them. */
    public Optional<Limits> treatmentLimits() {
        return Optional.ofNullable(treatmentLimits);
    }

    /** The effect size of an omnibus call, corrected for selection. */
    public double effect() {
        return effect;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%s:%d delta=%.3f q=%.3g", contig, position, delta, q());
    }
}
