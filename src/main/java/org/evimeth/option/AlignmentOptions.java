package org.evimeth.option;

import static org.evimeth.option.ValueType.INTEGER;
import static org.evimeth.option.ValueType.NUMBER;

import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.ReadOptions.Duplicates;

/** The filters for SAM, BAM and CRAM. */
public final class AlignmentOptions {
    public static final Section SECTION = new Section("alignments", "Reading alignments", Section.Stage.READ);

    private static final ReadOptions.Alignments DEFAULTS = ReadOptions.DEFAULTS.alignments();

    public static final Option<String> READ_TAG = SECTION.option(
            "read-tag",
            ValueType.TEXT,
            "TAG:VALUE",
            "Count only the reads with this tag, as in HP:1. A "
                    + "sheet's read_tag column gives one for each sample.");

    public static final Option<Integer> MIN_MAPQ = SECTION.option(
                    "min-mapq", INTEGER, "N", "The least mapping quality. Default: 10 without call tags, else 0.")
            .within(0, 255);

    public static final Option<Integer> MIN_BASE_QUALITY = SECTION.option(
                    "min-base-quality", INTEGER, "N", "The least base quality. Default: 5 without call tags, else 0.")
            .within(0, 93);

    public static final Option<Duplicates> DUPLICATES = SECTION.option(
                    "duplicates",
                    ValueType.choice(Duplicates.values(), ValueType::lowerCase),
                    "RULE",
                    "What becomes of reads flagged as duplicates: {choices}. auto keeps them, with a warning, "
                            + "only where reads have XM tags. Keep them for RRBS.")
            .byDefault(DEFAULTS.duplicates());

    public static final Option<Integer> IGNORE = ignored("ignore", "read 1's 5'");

    public static final Option<Integer> IGNORE_3PRIME = ignored("ignore-3prime", "read 1's 3'");

    public static final Option<Integer> IGNORE_R2 = ignored("ignore-r2", "read 2's 5'");

    public static final Option<Integer> IGNORE_3PRIME_R2 = ignored("ignore-3prime-r2", "read 2's 3'");

    public static final Option<Boolean> KEEP_IMPROPER_PAIRS =
            SECTION.flag("keep-improper-pairs", "Without call tags, count singletons and discordant pairs too.");

    public static final Option<Boolean> INVERTED = SECTION.flag(
                    "inverted", "The chemistry converts methylated cytosines, as TAPS does.")
            .alias("taps");

    public static final Option<Double> MIN_PROBABILITY = SECTION.option(
                    "min-probability", NUMBER, "P", "The least probability of a call in MM/ML tags.")
            .within(0, 1)
            .byDefault(DEFAULTS.minProbability());

    private AlignmentOptions() {}

    private static Option<Integer> ignored(String name, String end) {
        return SECTION.option(name, INTEGER, "N", "Bases to ignore at " + end + " end.")
                .atLeast(0)
                .byDefault(0);
    }
}
