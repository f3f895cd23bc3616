package org.evimeth.option;

import static org.evimeth.option.ValueType.FILE;
import static org.evimeth.option.ValueType.TEXT;

import java.nio.file.Path;

/** What is written. */
public final class OutputOptions {
    public static final Section SECTION = new Section("outputs", "Outputs", Section.Stage.WRITE);

    public static final Option<String> OUTPUTS = SECTION.option(
                    "outputs",
                    ValueType.named(OutputChoice::words),
                    "KINDS",
                    "The kinds of file to write, with commas: {choices}. no-KIND leaves one out."
                            + " The default is all but dmc-gz and dmr-gz,"
                            + " which are the BED files of calls as indexed BGZF.")
            .normalise(OutputOptions::checked)
            .unreported();
    public static final Option<Path> ANNOTATE = SECTION.option(
                    "annotate", FILE, "FILE", "Genes or features for the calls: GTF, GFF3 or BED.")
            .repeatable();

    public static final Option<Path> GENE_SETS = SECTION.option(
                    "gene-sets",
                    FILE,
                    "GMT",
                    "Test these gene sets for an excess of calls. Needs genes from --annotate.")
            .repeatable();

    public static final Option<Path> CHROM_SIZES = SECTION.option(
                    "chrom-sizes",
                    FILE,
                    "FILE",
                    "Contig lengths for the tracks, if no reference or alignment gives them.")
            .unreported();

    public static final Option<String> HUB = SECTION.option(
                    "hub", TEXT, "GENOME", "Also write a UCSC track hub for this assembly.")
            .require(assembly -> assembly.matches("[\\w.-]+"), "takes the name of a UCSC assembly, such as hg38")
            .unreported();

    public static final Option<Boolean> NO_TRACKS = SECTION.flag(
                    "no-tracks", "Write no bigWig, bigBed, track BED or IGV session.")
            .unreported();

    private OutputOptions() {}

    private static String checked(String kinds) {
        OutputChoice.parse(kinds);
        return kinds;
    }
}
