package org.evimeth.gatk;

import java.util.ArrayList;
import java.util.List;
import org.broadinstitute.barclay.argparser.Argument;
import org.jspecify.annotations.Nullable;

/** Written by {@code BarclayFieldsTest}; see {@link DeclaredArguments}. */
final class WriteFields {
    @Argument(
            fullName = "outputs",
            optional = true,
            doc = "The kinds of file to write, with commas: sites, regions, dmc, dmr, dmc-gz, dmr-gz, levels, "
                    + "genes, markers, bigwig, bigbed, track-bed, workbook, report, multiqc, summary, tracks, "
                    + "default. no-KIND leaves one out. The default is all but dmc-gz and dmr-gz, which are the "
                    + "BED files of calls as indexed BGZF.")
    @Nullable
    String outputs;

    @Argument(fullName = "annotate", optional = true, doc = "Genes or features for the calls: GTF, GFF3 or BED.")
    List<String> annotate = new ArrayList<>();

    @Argument(
            fullName = "gene-sets",
            optional = true,
            doc = "Test these gene sets for an excess of calls. Needs genes from --annotate.")
    List<String> geneSets = new ArrayList<>();

    @Argument(
            fullName = "chrom-sizes",
            optional = true,
            doc = "Contig lengths for the tracks, if no reference or alignment gives them.")
    @Nullable
    String chromSizes;

    @Argument(fullName = "hub", optional = true, doc = "Also write a UCSC track hub for this assembly.")
    @Nullable
    String hub;

    @Argument(fullName = "no-tracks", optional = true, doc = "Write no bigWig, bigBed, track BED or IGV session.")
    boolean noTracks;
}
