package org.evimeth.option;

import static org.evimeth.option.ValueType.INTEGER;
import static org.evimeth.option.ValueType.NUMBER;

import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.ReadOptions.Duplicates;

/** The filters for SAM, BAM and CRAM. */
public final class AlignmentOptions {
    public static final Section SECTION = new Section("alignments", "Reading alignments", Section.Stage.READ);

    public static final Option<String> READ_TAG = SECTION.option(
                    "read-tag",
                    ValueType.TEXT,
                    "TAG:VALUE",
                    "Count only the reads with this tag, as in HP:1. A "
                            + "sheet's read_tag column gives one for each sample.")
            .reads(ReadOptions::readTag, ReadOptions.Builder::readTag);

    public static final Option<Integer> MIN_MAPQ = SECTION.option(
                    "min-mapq", INTEGER, "N", "The least mapping quality. Default: 10 without call tags, else 0.")
            .within(0, 255)
            .reads(reading -> reading.alignments().minMapq(), ReadOptions.Builder::minMapq);

    public static final Option<Integer> MIN_BASE_QUALITY = SECTION.option(
                    "min-base-quality", INTEGER, "N", "The least base quality. Default: 5 without call tags, else 0.")
            .within(0, 93)
            .reads(reading -> reading.alignments().minBaseQuality(), ReadOptions.Builder::minBaseQuality);

    public static final Option<Duplicates> DUPLICATES = SECTION.option(
                    "duplicates",
                    ValueType.choice(Duplicates.values(), ValueType::lowerCase),
                    "RULE",
                    "What becomes of reads flagged as duplicates: {choices}. auto keeps them, with a warning, "
                            + "only where reads have XM tags. Keep them for RRBS.")
            .reads(reading -> reading.alignments().duplicates(), ReadOptions.Builder::duplicates);

    public static final Option<Integer> IGNORE = ignored("ignore", "read 1's 5'")
            .reads(reading -> reading.alignments().ignore(), ReadOptions.Builder::ignore);

    public static final Option<Integer> IGNORE_3PRIME = ignored("ignore-3prime", "read 1's 3'")
            .reads(reading -> reading.alignments().ignore3Prime(), ReadOptions.Builder::ignore3Prime);

    public static final Option<Integer> IGNORE_R2 = ignored("ignore-r2", "read 2's 5'")
            .reads(reading -> reading.alignments().ignoreR2(), ReadOptions.Builder::ignoreR2);

    public static final Option<Integer> IGNORE_3PRIME_R2 = ignored("ignore-3prime-r2", "read 2's 3'")
            .reads(reading -> reading.alignments().ignore3PrimeR2(), ReadOptions.Builder::ignore3PrimeR2);

    public static final Option<Boolean> KEEP_IMPROPER_PAIRS = SECTION.flag(
                    "keep-improper-pairs", "Without call tags, count singletons and discordant pairs too.")
            .reads(reading -> reading.alignments().keepImproperPairs(), ReadOptions.Builder::keepImproperPairs);

    public static final Option<Boolean> INVERTED = SECTION.flag(
                    "inverted", "The chemistry converts methylated cytosines, as TAPS does.")
            .alias("taps")
            .reads(reading -> reading.alignments().inverted(), ReadOptions.Builder::inverted);

    public static final Option<Double> MIN_PROBABILITY = SECTION.option(
                    "min-probability", NUMBER, "P", "The least probability of a call in MM/ML tags.")
            .within(0, 1)
            .reads(reading -> reading.alignments().minProbability(), ReadOptions.Builder::minProbability);

    private AlignmentOptions() {}

    private static Option<Integer> ignored(String name, String end) {
        return SECTION.option(name, INTEGER, "N", "Bases to ignore at " + end + " end.")
                .atLeast(0);
    }
}
