package org.evimeth.output.tables;

import org.evimeth.output.annotation.Annotation;

/** What sites and regions have in common, so that their shared columns are declared once. */
interface ResultRow {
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
}
