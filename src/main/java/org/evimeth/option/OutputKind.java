package org.evimeth.option;

/** The kinds of file among which {@code --outputs} chooses. The summary is always written. */
public enum OutputKind {
    SITES,
    REGIONS,
    DMC,
    /** The called regions, and the domains. */
    DMR,
    DMC_GZ,
    DMR_GZ,
    LEVELS,
    /** The tables of genes and of gene sets. */
    GENES,
    MARKERS,
    BIGWIG,
    BIGBED,
    TRACK_BED,
    WORKBOOK,
    REPORT,
    MULTIQC;

    /** As in {@code track-bed}. */
    public String word() {
        return ValueType.lowerCase(this).replace('_', '-');
    }
}
