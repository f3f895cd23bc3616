package org.evimeth.gatk;

import org.broadinstitute.barclay.argparser.Argument;
import org.jspecify.annotations.Nullable;

/** Written by {@code BarclayFieldsTest}; see {@link DeclaredArguments}. */
final class ReadFields {
    @Argument(
            fullName = "reference",
            optional = true,
            shortName = "R",
            doc = "The genome. It gives each row's strand and context, and checks the positions. Needed for "
                    + "CRAM and for alignments without call tags.")
    @Nullable
    String reference;

    @Argument(
            fullName = "format",
            optional = true,
            doc = "The inputs' format, if it is not to be detected: allc, atcgmap, bed, bedmethyl, bis-snp, "
                    + "biscuit, bismark-bam, bismark-cov, bismark-merged-cov, bismark-report, bismark-zero-cov, "
                    + "bismark-zero-report, bisulfite-bam, bsmap, bsseeker2-bam, cgmap, dnmtools, dss, dss-zero, "
                    + "methbat, methyldackel, methylkit, modbam, modbam2bed, modkit, nanopolish, pb-cpg-tools, "
                    + "rastair, table, wgbstools.")
    @Nullable
    String format;

    @Argument(
            fullName = "columns",
            optional = true,
            doc = "The columns of any table, by number from 1 or by name, as in "
                    + "chrom=1,position=2,methylated=3,depth=4. Roles: chrom; position (from 1) or start (from "
                    + "0); end, strand, context; and those of --bed-columns.")
    @Nullable
    String columns;

    @Argument(
            fullName = "bed-columns",
            optional = true,
            doc = "The columns of a plain BED file, counted from 1, as in methylated=5,depth=6. Roles: "
                    + "methylated, unmethylated, depth, percent, fraction, strand.")
    @Nullable
    String bedColumns;

    @Argument(
            fullName = "context",
            optional = true,
            doc = "The cytosines to keep: CG, CHG, CHH, GCH, HCG. GCH and HCG are for NOMe-seq.")
    String context = "CG";

    @Argument(
            fullName = "motif",
            optional = true,
            doc = "The sites to keep in place of a context: IUPAC letters and the modified base's offset from "
                    + "0, as in GATC:1.")
    @Nullable
    String motif;

    @Argument(fullName = "no-merge-strands", optional = true, doc = "Keep the two strands of a CpG as two sites.")
    boolean noMergeStrands;

    @Argument(
            fullName = "modification",
            optional = true,
            doc = "What counts as methylated in nanopore and PacBio data: 5mC, 5hmC, sum, 6mA, 4mC. Without a "
                    + "motif, 6mA is read at every A; without a motif or a context, 4mC at every C.")
    String modification = "5mC";

    @Argument(
            fullName = "read-tag",
            optional = true,
            doc = "Count only the reads with this tag, as in HP:1. A sheet's read_tag column gives one for "
                    + "each sample.")
    @Nullable
    String readTag;

    @Argument(
            fullName = "min-mapq",
            optional = true,
            doc = "The least mapping quality. Default: 10 without call tags, else 0.")
    @Nullable
    String minMapq;

    @Argument(
            fullName = "min-base-quality",
            optional = true,
            doc = "The least base quality. Default: 5 without call tags, else 0.")
    @Nullable
    String minBaseQuality;

    @Argument(
            fullName = "duplicates",
            optional = true,
            doc = "What becomes of reads flagged as duplicates: auto, keep, drop. auto keeps them, with a "
                    + "warning, only where reads have XM tags. Keep them for RRBS.")
    String duplicates = "auto";

    @Argument(fullName = "ignore", optional = true, doc = "Bases to ignore at read 1's 5' end.")
    String ignore = "0";

    @Argument(fullName = "ignore-3prime", optional = true, doc = "Bases to ignore at read 1's 3' end.")
    String ignore3prime = "0";

    @Argument(fullName = "ignore-r2", optional = true, doc = "Bases to ignore at read 2's 5' end.")
    String ignoreR2 = "0";

    @Argument(fullName = "ignore-3prime-r2", optional = true, doc = "Bases to ignore at read 2's 3' end.")
    String ignore3primeR2 = "0";

    @Argument(
            fullName = "keep-improper-pairs",
            optional = true,
            doc = "Without call tags, count singletons and discordant pairs too.")
    boolean keepImproperPairs;

    @Argument(
            fullName = "inverted",
            optional = true,
            shortName = "taps",
            doc = "The chemistry converts methylated cytosines, as TAPS does.")
    boolean inverted;

    @Argument(fullName = "min-probability", optional = true, doc = "The least probability of a call in MM/ML tags.")
    String minProbability = "0.8";
}
