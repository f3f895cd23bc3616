package org.evimeth.output.tables;

import org.evimeth.output.annotation.Annotation;
import org.evimeth.output.encoding.Bytes;
import org.evimeth.output.encoding.PlainText;

/** What sites and regions have in common, so that their shared columns are declared once. */
public interface ResultRow {
    /** The contig's name, as UTF-8. */
    byte[] chrom();

    int start();

    int end();

    /** What a browser shows beside a call. */
    String label();

    /** Appends the {@link #label} as a cell. */
    default void printLabel(Bytes out) {
        out.putText(PlainText.cell(label()));
    }

    byte strand();

    double controlLevel();

    double treatmentLevel();

    double delta();

    double logE();

    double logQ();

    /** Only a test without a sign has one. */
    default double effect() {
        return Double.NaN;
    }

    Annotation annotation();

    /** The effect that was tested; NaN if the contrast has no sign. */
    double adjustedDelta();

    default double adjustedLow() {
        return Double.NaN;
    }

    default double adjustedHigh() {
        return Double.NaN;
    }

    /** In an omnibus test, the level of one of the tested groups. */
    default double groupLevel(int group) {
        return Double.NaN;
    }

    /** The difference that labels and plots show. */
    double change();

    /** The sign of {@link #adjustedDelta}. */
    default Direction direction() {
        return Direction.of(adjustedDelta());
    }
}
