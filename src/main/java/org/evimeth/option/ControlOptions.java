package org.evimeth.option;

import java.nio.file.Path;

/** The SNPs and spike-ins to leave out, and the other names of their contigs. */
public final class ControlOptions {
    public static final Section SECTION = new Section("controls", "SNPs and spike-ins", Section.Stage.FIT);

    public static final Option<Path> SNPS = SECTION.option(
                    "snps",
                    ValueType.FILE,
                    "FILE",
                    "A VCF or BED file of variants. A site is not tested if one hits either base of its CpG.")
            .repeatable();

    public static final Option<Path> ALIASES = SECTION.option(
            "aliases",
            ValueType.FILE,
            "FILE",
            "UCSC's chromAlias or NCBI's assembly report, for variants, annotations and places that name the contigs "
                    + "otherwise than the samples. Human and mouse chromosomes need none.");

    public static final Option<String> SPIKE_IN = SECTION.option(
                    "spike-in",
                    ValueType.TEXT,
                    "CONTIG",
                    "A contig of control DNA besides lambda and pUC19. "
                            + "Add =methylated or =unmethylated, or its reads decide.")
            .repeatable();

    public static final Option<Boolean> KEEP_SPIKE_INS =
            SECTION.flag("keep-spike-ins", "Test the spike-ins too, and count them in the samples' statistics.");

    private ControlOptions() {}
}
