package org.evimeth.output.tables;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.evimeth.call.CohortOutcome;
import org.evimeth.call.Outlier;
import org.evimeth.call.data.Study;
import org.evimeth.output.annotation.Annotation;
import org.evimeth.output.annotation.Annotations;

/** An outlier as a row of a table. The cohort stands for the control, and the person for the treatment. */
public record OutlierRow(Outlier call, String sample, String contig, Annotations annotations) implements ResultRow {
    /** A call of a search. */
    public static OutlierRow of(Outlier call, CohortOutcome outcome, Annotations annotations) {
        Study study = outcome.study();
        return new OutlierRow(
                call,
                study.design().samples().get(call.person()),
                study.contigs().get(call.range().contig()).name(),
                annotations);
    }

    /** Those of {@code PREFIX.outliers.bed}. */
    public static List<Column<OutlierRow>> columns(boolean annotated) {
        return Columns.outliers(
                List.of(
                        Column.text("sample", "The person who differs", OutlierRow::sample),
                        Column.count("n_sites", "Tested sites in the region", row -> row.call.sites()),
                        Column.real("sample_level", "That person's methylated fraction", OutlierRow::treatmentLevel),
                        Column.real(
                                "cohort_level",
                                "The mean of the others', without those who share the difference",
                                OutlierRow::controlLevel),
                        Column.real("cohort_sd", "Their standard deviation", row -> row.call.cohortSpread()),
                        Column.real(
                                "adjusted_delta",
                                "The person's level less what those, the covariates and the hidden factors predict",
                                OutlierRow::adjustedDelta),
                        Column.real(
                                "log_e",
                                "Natural log of the evidence, discounted for the whole search",
                                OutlierRow::logE),
                        Column.probability("q", "q-value by e-BH, among this person's regions", OutlierRow::logQ),
                        Column.count(
                                "n_shared",
                                "Others who lie over half-way from the cohort's median to this person",
                                row -> row.call.shared())),
                annotated);
    }

    @Override
    public byte[] chrom() {
        return contig.getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public int start() {
        return call.range().from();
    }

    @Override
    public int end() {
        return call.range().to();
    }

    @Override
    public String label() {
        return call.name().isEmpty() ? contig + ":" + (start() + 1) + "-" + end() : call.name();
    }

    @Override
    public byte strand() {
        return call.range().strand();
    }

    @Override
    public double controlLevel() {
        return call.cohortLevel();
    }

    @Override
    public double treatmentLevel() {
        return call.level();
    }

    @Override
    public double delta() {
        return call.level() - call.cohortLevel();
    }

    @Override
    public double change() {
        return call.delta();
    }

    @Override
    public double adjustedDelta() {
        return call.delta();
    }

    @Override
    public double logE() {
        return call.logE();
    }

    @Override
    public double logQ() {
        return call.logQ();
    }

    @Override
    public Annotation annotation() {
        return annotations.at(contig, start(), end());
    }
}
