package org.evimeth.counts.alignments;

import java.util.List;
import org.evimeth.counts.store.ReadingKeys;
import org.evimeth.io.ByteInput;

/** Where an alignment file's methylation calls come from. Each kind may be SAM, BAM or CRAM. */
public enum AlignmentKind {
    /** Bismark's XM tag. */
    BISMARK("bismark-bam"),
    /** BS-Seeker2's XM tag, whose letters and layout are not Bismark's. */
    BS_SEEKER("bsseeker2-bam"),
    /** The converted bases, held against the reference, as from bwa-meth, BISCUIT and abismal. */
    BISULFITE("bisulfite-bam"),
    /** The MM and ML tags of Nanopore and PacBio. */
    MODBAM("modbam");

    static final String BAM_MAGIC = "BAM\1";

    private final String formatName;

    AlignmentKind(String formatName) {
        this.formatName = formatName;
    }

    /** The name for {@code --format} and the summary. */
    public String formatName() {
        return formatName;
    }

    /** The {@link ReadingKeys} of the options that do nothing to reads of this kind. */
    List<String> ignoredOptions() {
        return switch (this) {
            case BISMARK, BS_SEEKER ->
                List.of(
                        ReadingKeys.BED_COLUMNS,
                        ReadingKeys.COLUMNS,
                        ReadingKeys.MIN_PROBABILITY,
                        ReadingKeys.KEEP_IMPROPER_PAIRS);
            case BISULFITE -> List.of(ReadingKeys.BED_COLUMNS, ReadingKeys.COLUMNS, ReadingKeys.MIN_PROBABILITY);
            case MODBAM ->
                List.of(
                        ReadingKeys.BED_COLUMNS,
                        ReadingKeys.COLUMNS,
                        ReadingKeys.INVERTED,
                        ReadingKeys.KEEP_IMPROPER_PAIRS);
        };
    }

    /** Whether the calls are the letters of an XM tag. */
    boolean hasLetters() {
        return this == BISMARK || this == BS_SEEKER;
    }

    /** Whether the content is BAM, CRAM, or SAM with a header. */
    public static boolean isAlignmentFile(ByteInput input) {
        for (String tag : new String[] {"@HD\t", "@SQ\t", "@RG\t", "@PG\t", "@CO\t"}) {
            if (input.startsWith(tag) || input.startsWith("\u00ef\u00bb\u00bf" + tag)) {
                return true;
            }
        }
        return input.startsWith(BAM_MAGIC) || isCram(input);
    }

    static boolean isCram(ByteInput input) {
        return input.startsWith("CRAM") && input.head().length > 4 && input.head()[4] < '\t';
    }
}
