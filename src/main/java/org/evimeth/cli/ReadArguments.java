package org.evimeth.cli;

import java.nio.file.Path;
import java.util.Iterator;
import org.evimeth.counts.Modification;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.ingest.Ingest;
import org.evimeth.genome.Context;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads counts or alignments. */
final class ReadArguments {
    @Option(
            names = "--reference",
            paramLabel = "FASTA",
            description = "The genome. It gives each row's strand and context, and checks the positions. "
                    + "Needed for CRAM and for alignments without call tags.")
    private @Nullable Path reference;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            completionCandidates = FormatNames.class,
            description = "The inputs' format, if it is not to be detected: ${COMPLETION-CANDIDATES}.")
    private @Nullable String format;

    @Option(
            names = "--context",
            paramLabel = "CONTEXT",
            description = "The cytosines to keep: CG (default), CHG or CHH.")
    private Context context = ReadOptions.DEFAULTS.context();

    @Option(names = "--no-merge-strands", description = "Keep the two strands of a CpG as two sites.")
    private boolean separateStrands;

    @Option(
            names = "--modification",
            paramLabel = "KIND",
            description = "What counts as methylated in modkit files and MM tags: 5mC (default), 5hmC or sum.")
    private Modification modification = ReadOptions.DEFAULTS.modification();

    @Option(
            names = "--bed-columns",
            paramLabel = "ROLE=N,...",
            description = "The columns of a plain BED file, counted from 1, as in methylated=5,depth=6. "
                    + "Roles: methylated, unmethylated, depth, percent, fraction, strand.")
    private @Nullable String bedColumns;

    @Option(
            names = "--min-mapq",
            paramLabel = "N",
            description = "Alignments: the least mapping quality (default: 10 without call tags, else 0).")
    private @Nullable Integer minMapq;

    @Option(
            names = "--min-base-quality",
            paramLabel = "N",
            description = "Alignments: the least base quality (default: 5 without call tags, else 0).")
    private @Nullable Integer minBaseQuality;

    @Option(
            names = "--duplicates",
            paramLabel = "RULE",
            description = "Alignments: keep or drop reads flagged as duplicates (default: auto, which keeps them only "
                    + "in Bismark's output). Keep them for RRBS.")
    private ReadOptions.Duplicates duplicates =
            ReadOptions.DEFAULTS.alignments().duplicates();

    @Option(names = "--ignore", paramLabel = "N", description = "Alignments: bases to ignore at read 1's 5' end.")
    private int ignore;

    @Option(names = "--ignore-3prime", paramLabel = "N", description = "The same at read 1's 3' end.")
    private int ignore3Prime;

    @Option(names = "--ignore-r2", paramLabel = "N", description = "The same at read 2's 5' end.")
    private int ignoreR2;

    @Option(names = "--ignore-3prime-r2", paramLabel = "N", description = "The same at read 2's 3' end.")
    private int ignore3PrimeR2;

    @Option(
            names = "--keep-improper-pairs",
            description = "Alignments without call tags: count singletons and discordant pairs too.")
    private boolean keepImproperPairs;

    @Option(
            names = {"--inverted", "--taps"},
            description = "Alignments: the chemistry converts methylated cytosines, as TAPS does.")
    private boolean inverted;

    @Option(
            names = "--min-probability",
            paramLabel = "P",
            description = "MM/ML tags: the least probability of a call (default: ${DEFAULT-VALUE}).")
    private double minProbability = ReadOptions.DEFAULTS.alignments().minProbability();

    /** The options, checked. */
    ReadOptions toOptions() {
        ReadOptions options = ReadOptions.builder()
                .reference(reference == null ? null : reference.toString())
                .format(format)
                .context(context)
                .mergeStrands(!separateStrands)
                .modification(modification)
                .bedColumns(bedColumns)
                .minMapq(minMapq)
                .minBaseQuality(minBaseQuality)
                .duplicates(duplicates)
                .ignore(ignore)
                .ignore3Prime(ignore3Prime)
                .ignoreR2(ignoreR2)
                .ignore3PrimeR2(ignore3PrimeR2)
                .keepImproperPairs(keepImproperPairs)
                .inverted(inverted)
                .minProbability(minProbability)
                .build();
        Ingest.check(options);
        return options;
    }

    /** The names for the help, which include those of plugins. */
    static final class FormatNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Ingest.formatNames().iterator();
        }
    }
}
