package org.evimeth.gatk;

import java.util.ArrayList;
import java.util.List;
import org.broadinstitute.barclay.argparser.Argument;
import org.jspecify.annotations.Nullable;

/** Written by {@code BarclayFieldsTest}; see {@link DeclaredArguments}. */
final class FitFields {
    @Argument(
            fullName = "control",
            optional = true,
            doc = "The reference group, which delta subtracts. Default: control.")
    @Nullable
    String control;

    @Argument(fullName = "treatment", optional = true, doc = "The group that is compared with it. Default: treatment.")
    @Nullable
    String treatment;

    @Argument(
            fullName = "covariate",
            optional = true,
            doc = "A column of the sheet to adjust for, such as a batch, a pair or an age. COLUMN:numeric or "
                    + "COLUMN:factor fixes its kind.")
    List<String> covariate = new ArrayList<>();

    @Argument(fullName = "omnibus", optional = true, doc = "Test whether any of three or more groups differs.")
    boolean omnibus;

    @Argument(
            fullName = "predictor",
            optional = true,
            doc = "Test for a trend with this numeric column, such as age or dose. The sheet then needs no " + "group.")
    @Nullable
    String predictor;

    @Argument(
            fullName = "interaction",
            optional = true,
            doc = "Test whether the treatment's effect differs among the levels of this column. With "
                    + "COLUMN:numeric, test whether the groups' slopes differ.")
    @Nullable
    String interaction;

    @Argument(
            fullName = "interaction-reference",
            optional = true,
            doc = "Which of the two levels of --interaction is subtracted. Default: the first in natural " + "order.")
    @Nullable
    String interactionReference;

    @Argument(
            fullName = "subject",
            optional = true,
            doc = "The column that names the animal or person, where one gives several samples.")
    @Nullable
    String subject;

    @Argument(
            fullName = "contrasts",
            optional = true,
            doc = "Compare three or more groups in one run: pairs, rest, control. Each comparison is written "
                    + "as PREFIX.TREATMENT_vs_CONTROL, and the omnibus test as PREFIX.")
    @Nullable
    String contrasts;

    @Argument(fullName = "sample-column", optional = true, doc = "The sheet's column of sample names. Default: sample.")
    @Nullable
    String sampleColumn;

    @Argument(fullName = "group-column", optional = true, doc = "The sheet's column of groups. Default: group.")
    @Nullable
    String groupColumn;

    @Argument(
            fullName = "count-matrix",
            optional = true,
            doc = "All samples' counts, in place of the sheet's files: the prefix of what matrix writes, or "
                    + "one table such as methylKit's united one. Or give it twice: the methylated reads, and then "
                    + "the depths.")
    List<String> countMatrix = new ArrayList<>();

    @Argument(fullName = "fdr", optional = true, doc = "The false discovery rate.")
    String fdr = "0.05";

    @Argument(
            fullName = "fdr-method",
            optional = true,
            doc = "How the FDR is controlled: auto, ebh, bh, exact. auto uses decoy contrasts with "
                    + "replicates, BH for tests that give p-values, and else e-BH. exact is a theorem for two "
                    + "groups of about 8 or more each.")
    String fdrMethod = "auto";

    @Argument(
            fullName = "hidden-factors",
            optional = true,
            doc = "How many genome-wide axes, such as cell mixture or batch, to look for and allow for. 0 "
                    + "turns that off.")
    String hiddenFactors = "auto";

    @Argument(
            fullName = "aligned-factor",
            optional = true,
            doc = "What to do with a hidden factor that follows the comparison: auto, keep, remove. keep "
                    + "takes it for a true difference, and remove for a batch.")
    String alignedFactor = "auto";

    @Argument(
            fullName = "read-span",
            optional = true,
            doc = "Without replicates, whether reads span kilobases: auto, short, long. auto goes by the "
                    + "formats and the depths.")
    String readSpan = "auto";

    @Argument(fullName = "test", optional = true, doc = "The test that decides sites: fseb, classic, fisher, score.")
    String test = "fseb";

    @Argument(fullName = "window", optional = true, doc = "The sites on either side that give classic FSEB its prior.")
    String window = "10";

    @Argument(fullName = "min-depth", optional = true, doc = "A sample with fewer reads at a site is missing there.")
    String minDepth = "1";

    @Argument(fullName = "max-depth", optional = true, doc = "A sample with more reads at a site is missing there.")
    @Nullable
    String maxDepth;

    @Argument(
            fullName = "min-samples",
            optional = true,
            doc = "Test a site only if each group has this many samples there.")
    String minSamples = "1";

    @Argument(fullName = "min-delta", optional = true, doc = "The least absolute difference of a call.")
    String minDelta = "0.0";

    @Argument(fullName = "min-sites", optional = true, doc = "The fewest tested sites of a called region.")
    String minSites = "1";

    @Argument(fullName = "regions", optional = true, doc = "Test these intervals instead of searching for regions.")
    @Nullable
    String regions;

    @Argument(
            fullName = "tiles",
            optional = true,
            doc = "Use windows of N bases as the regions, instead of searching for them.")
    @Nullable
    String tiles;

    @Argument(
            fullName = "intervals",
            optional = true,
            shortName = "L",
            suppressFileExpansion = true,
            doc = "Test only sites here: a contig, chr1:1001-2000, a BED file or an interval list.")
    List<String> intervals = new ArrayList<>();

    @Argument(
            fullName = "exclude-intervals",
            optional = true,
            shortName = "XL",
            suppressFileExpansion = true,
            doc = "Test no sites here, even by the G of their CpG: a BED file, a contig or a range.")
    List<String> exclude = new ArrayList<>();

    @Argument(
            fullName = "snps",
            optional = true,
            doc = "A VCF or BED file of variants. A site is not tested if one hits either base of its CpG.")
    List<String> snps = new ArrayList<>();

    @Argument(
            fullName = "aliases",
            optional = true,
            doc = "UCSC's chromAlias or NCBI's assembly report, for variants, annotations and places that "
                    + "name the contigs otherwise than the samples. Human and mouse chromosomes need none.")
    @Nullable
    String aliases;

    @Argument(
            fullName = "spike-in",
            optional = true,
            doc = "A contig of control DNA besides lambda and pUC19. Add =methylated or =unmethylated, or its "
                    + "reads decide.")
    List<String> spikeIn = new ArrayList<>();

    @Argument(
            fullName = "keep-spike-ins",
            optional = true,
            doc = "Test the spike-ins too, and count them in the samples' statistics.")
    boolean keepSpikeIns;
}
