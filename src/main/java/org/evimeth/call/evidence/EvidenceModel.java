package org.evimeth.call.evidence;

import java.util.List;
import java.util.Map;
import org.evimeth.call.data.Filters;
import org.evimeth.call.data.Pooled;
import org.evimeth.call.data.SiteTable;
import org.evimeth.stats.fdr.Cutoffs;
import org.evimeth.stats.fdr.SiteCalibration;
import org.evimeth.study.ResolvedDesign;

/** A study's fitted noise, with all that follows from it: the scores, their calibration and the words for both. */
public interface EvidenceModel {
    /** About what people's samples show, for a model that fits none. */
    double USUAL_DISPERSION = 0.03;

    /** The model's name in stored files and outputs, which never changes. */
    String name();

    /** The model's test, for people. */
    default String title() {
        return name() + " FSEB";
    }

    /** Its e-values, in words that a paper's methods can quote. */
    default String statistic() {
        return "finite-sample empirical Bayes (FSEB) e-values";
    }

    /** How e-BH on its e-values controls the FDR of regions. */
    default Control bound() {
        return Control.EBH;
    }

    /** How its own {@link #calibration} controls the FDR of sites. */
    default Control siteControl() {
        return bound();
    }

    /** Whether its windows have p-values, which BH and the cut-offs of methods (19) need. */
    default boolean givesPValues() {
        return true;
    }

    /** The filters that it needs in place of those asked for. */
    default Filters filters(Filters asked) {
        return asked;
    }

    /** Every fitted number, and the grids that they lie on. */
    Parameters parameters();

    /** Prepares the tests of one table; the block's number chooses its decoys. */
    Evidence evidence(SiteTable sites, Pooled pooled, int block);

    /** The same noise, for another contrast of the same samples in a study of about this many sites. */
    default EvidenceModel testing(ResolvedDesign other, long sites) {
        return this;
    }

    /** The e-values of a study of this many sites, aimed at an FDR. */
    SiteCalibration calibration(Cutoffs counts, long sites, double fdr);

    /** Whether the variation between samples is measured, so that calls are about populations. */
    boolean hasReplicates();

    /** The statistic, in words that a paper's methods can quote after the model's name and a colon. */
    String description(int testedDf);

    /** Completes "the rate holds provided that". */
    String assumption();

    /** What a reader must know of this fit, in whole sentences. */
    List<String> notes();

    /** What may make the results of this fit misleading. */
    default List<String> warnings() {
        return List.of();
    }

    /** The axes along which the samples were found to differ. */
    default List<HiddenAxis> axes() {
        return List.of();
    }

    /** Whether one of the axes follows the contrast, and the design cannot tell a true difference from luck. */
    default boolean isAmbiguous() {
        return false;
    }

    /** A typical sample's variance beyond the binomial, as a multiple of p(1 − p), which weights it in an effect. */
    default double typicalDispersion() {
        return summary().getOrDefault("dispersion", hasReplicates() ? USUAL_DISPERSION : 0);
    }

    /** How the variation between samples runs along the genome, or a guess where it is not measured. */
    default Noise noise() {
        return Noise.USUAL;
    }

    /** The main fitted numbers, by their names in the summary. */
    Map<String, Double> summary();

    /** A unit's variance beyond the binomial, over that of the mean unit; NaN if it is not measured. */
    double relativeDispersion(int unit);
}
