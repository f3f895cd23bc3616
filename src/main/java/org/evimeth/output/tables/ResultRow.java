package org.evimeth.output.tables;

import org.evimeth.output.annotation.Annotation;

/** What sites and regions have in common, so that their shared columns are declared once. */
public interface ResultRow {
    /** The contig's name, as UTF-8. */
    byte[] chrom();

    int start();

    int end();

    /** What a browser shows beside a call. */
    String label();

    byte strand();

    double controlLevel();

    double treatmentLevel();

    double delta();

    double logE();

    double logQ();

    double effect();

    Annotation annotation();

    /** The signed difference that labels, colours and plots show. */
    default double change() {
        return delta();
    }

    /** The sign of {@link #change}. */
    default Direction direction() {
        return Direction.of(change());
    }
}
