package org.evimeth.gatk;

import java.io.File;
import org.broadinstitute.barclay.argparser.Argument;
import org.evimeth.counts.Modification;
import org.evimeth.counts.ReadOptions;
import org.evimeth.genome.Context;
import org.jspecify.annotations.Nullable;

/** How files become counts. */
final class ReadingArguments {
    @Argument(
            fullName = "reference",
            shortName = "R",
            optional = true,
            doc = "The genome, as FASTA. Needed for CRAM and for alignments without call tags.")
    private @Nullable File reference;

    @Argument(
            fullName = "format",
            optional = true,
            doc = "The inputs' format, if it is not to be detected; 'evimeth call --help' lists them.")
    private @Nullable String format;

    @Argument(fullName = "context", optional = true, doc = "The cytosines to keep: CG, CHG or CHH; else CG.")
    private @Nullable String context;

    @Argument(fullName = "no-merge-strands", doc = "Keep the two strands of a CpG as two sites.")
    private boolean separateStrands;

    @Argument(
            fullName = "modification",
            optional = true,
            doc = "What counts as methylated in modkit files and MM tags: 5mC, 5hmC or sum; else 5mC.")
    private @Nullable String modification;

    @Argument(
            fullName = "bed-columns",
            optional = true,
            doc = "The columns of a plain BED file, as in methylated=5,depth=6.")
    private @Nullable String bedColumns;

    @Argument(
            fullName = "min-mapq",
            optional = true,
            doc = "Alignments: the least mapping quality; else 10 without call tags, and 0 with them.")
    private @Nullable Integer minMapq;

    @Argument(
            fullName = "min-base-quality",
            optional = true,
            doc = "Alignments: the least base quality; else 5 without call tags, and 0 with them.")
    private @Nullable Integer minBaseQuality;

    @Argument(
            fullName = "duplicates",
            optional = true,
            doc = "Alignments: keep or drop flagged duplicates; else auto, which keeps only Bismark's.")
    private @Nullable String duplicates;

    @Argument(fullName = "ignore", doc = "Alignments: bases to ignore at read 1's 5' end.")
    private int ignore;

    @Argument(fullName = "ignore-3prime", doc = "Alignments: bases to ignore at read 1's 3' end.")
    private int ignore3Prime;

    @Argument(fullName = "ignore-r2", doc = "Alignments: bases to ignore at read 2's 5' end.")
    private int ignoreR2;

    @Argument(fullName = "ignore-3prime-r2", doc = "Alignments: bases to ignore at read 2's 3' end.")
    private int ignore3PrimeR2;

    @Argument(
            fullName = "keep-improper-pairs",
            doc = "Alignments without call tags: count singletons and discordant pairs too.")
    private boolean keepImproperPairs;

    @Argument(
            fullName = "inverted",
            shortName = "taps",
            doc = "Alignments: the chemistry converts methylated cytosines, as TAPS does.")
    private boolean inverted;

    @Argument(fullName = "min-probability", doc = "MM/ML tags: the least probability of a call.")
    private double minProbability = ReadOptions.DEFAULTS.alignments().minProbability();

    ReadOptions toOptions() {
        ReadOptions.Builder options = ReadOptions.builder();
        if (reference != null) {
            options.reference(reference.toPath().toString());
        }
        if (context != null) {
            options.context(Choices.of(Context.class, "--context", context));
        }
        if (modification != null) {
            options.modification(Choices.of(Modification.class, "--modification", modification));
        }
        if (duplicates != null) {
            options.duplicates(Choices.of(ReadOptions.Duplicates.class, "--duplicates", duplicates));
        }
        return options.mergeStrands(!separateStrands)
                .format(format)
                .bedColumns(bedColumns)
                .minMapq(minMapq)
                .minBaseQuality(minBaseQuality)
                .ignore(ignore)
                .ignore3Prime(ignore3Prime)
                .ignoreR2(ignoreR2)
                .ignore3PrimeR2(ignore3PrimeR2)
                .keepImproperPairs(keepImproperPairs)
                .inverted(inverted)
                .minProbability(minProbability)
                .build();
    }
}
