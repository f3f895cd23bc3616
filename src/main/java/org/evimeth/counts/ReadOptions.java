package org.evimeth.counts;

import org.apiguardian.api.API;
import org.evimeth.genome.Context;
import org.evimeth.genome.Motif;
import org.evimeth.io.ReadTag;
import org.evimeth.io.UsageException;
import org.jspecify.annotations.Nullable;

/**
 * How files become counts. Start from {@link #builder} or {@link #DEFAULTS}.
 *
 * @param reference the path of the genome's FASTA file
 * @param format the name of the files' format, or null to detect it
 * @param context the cytosines to keep
 * @param mergeStrands whether a CpG's two strands are summed onto the top strand's C, where the strand is known
 * @param modification what counts as methylated, in files that tell modifications apart
 * @param bedColumns the count columns of a plain BED file, as in {@code methylated=5,depth=6}
 * @param alignments the filters for SAM, BAM and CRAM
 * @param motif the sites to keep in place of a context: IUPAC letters and the modified base's offset from 0, as in
 *     {@code GATC:1}. Without a motif or a context, 6mA is read at every A and 4mC at every C
 * @param readTag takes only the alignments with this tag and value, as in {@code HP:1}
 * @param columns the columns of any table, by number or name, as in {@code chrom=1,position=2,methylated=3,depth=cov}
 */
@API(status = API.Status.STABLE)
public record ReadOptions(
        @Nullable String reference,
        @Nullable String format,
        Context context,
        boolean mergeStrands,
        Modification modification,
        @Nullable String bedColumns,
        Alignments alignments,
        @Nullable String motif,
        @Nullable String readTag,
        @Nullable String columns) {
    /** CpGs with merged strands, from files of any format, without a reference. */
    public static final ReadOptions DEFAULTS = builder().build();

    /** Spells the motif and the tag in one way, and refuses a modification that the sites' base cannot have. */
    public ReadOptions {
        // CG and 5mC are only defaults, which give way to an adenine.
        motif = motif == null && context == Context.CG && modification == Modification.M6A ? "A:0" : motif;
        Motif sites = motif == null ? Motif.of(context) : Motif.named(motif);
        modification = sites.base() == 'A' && modification == Modification.MC ? Modification.M6A : modification;
        if ((sites.base() == 'A') != (modification == Modification.M6A)) {
            throw new UsageException("--modification " + modification + " cannot be at the " + sites.base() + " of "
                    + (motif == null ? "--context " : "--motif ") + sites);
        }
        if (context != Context.CG && sites.context() != context) {
            throw new UsageException("give --context or --motif, not both");
        }
        Context named = sites.context();
        context = named == null ? context : named;
        motif = named == null ? sites.name() : null;
        readTag = readTag == null ? null : ReadTag.parse(readTag).toString();
    }

    /** Options without the columns of a table. */
    public ReadOptions(
            @Nullable String reference,
            @Nullable String format,
            Context context,
            boolean mergeStrands,
            Modification modification,
            @Nullable String bedColumns,
            Alignments alignments,
            @Nullable String motif,
            @Nullable String readTag) {
        this(reference, format, context, mergeStrands, modification, bedColumns, alignments, motif, readTag, null);
    }

    /** Options without a motif or a read tag. */
    public ReadOptions(
            @Nullable String reference,
            @Nullable String format,
            Context context,
            boolean mergeStrands,
            Modification modification,
            @Nullable String bedColumns,
            Alignments alignments) {
        this(reference, format, context, mergeStrands, modification, bedColumns, alignments, null, null);
    }

    /** A builder that holds the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** These options with another format, such as the one that a sheet gives for a sample. */
    public ReadOptions withFormat(@Nullable String name) {
        return new ReadOptions(
                reference, name, context, mergeStrands, modification, bedColumns, alignments, motif, readTag, columns);
    }

    /** These options with another read tag, such as the one that a sheet gives for a sample. */
    public ReadOptions withReadTag(@Nullable String tag) {
        return new ReadOptions(
                reference, format, context, mergeStrands, modification, bedColumns, alignments, motif, tag, columns);
    }

    /** What becomes of reads that are flagged as duplicates. */
    public enum Duplicates {
        /** Kept, with a warning, in alignments with XM tags, as Bismark's extractor does, and dropped in others. */
        AUTO,
        KEEP,
        DROP
    }

    /**
     * The filters for alignments. A null threshold takes the default for the kind of alignment: that of MethylDackel
     * without call tags, and none with them.
     *
     * @param ignore bases ignored at the 5' end of read 1 or of a single read
     * @param ignore3Prime bases ignored at its 3' end
     * @param ignoreR2 bases ignored at the 5' end of read 2
     * @param ignore3PrimeR2 bases ignored at its 3' end
     * @param keepImproperPairs whether singletons and discordant pairs count in alignments without call tags
     * @param inverted whether the chemistry converts methylated cytosines, as TAPS does
     * @param minProbability the least probability that an MM/ML call is right
     */
    public record Alignments(
            @Nullable Integer minMapq,
            @Nullable Integer minBaseQuality,
            Duplicates duplicates,
            int ignore,
            int ignore3Prime,
            int ignoreR2,
            int ignore3PrimeR2,
            boolean keepImproperPairs,
            boolean inverted,
            double minProbability) {
        /** Checks the ranges. */
        public Alignments {
            require(minMapq == null || (minMapq >= 0 && minMapq <= 255), "--min-mapq must be from 0 to 255");
            require(
                    minBaseQuality == null || (minBaseQuality >= 0 && minBaseQuality <= 93),
                    "--min-base-quality must be from 0 to 93");
            require((ignore | ignore3Prime | ignoreR2 | ignore3PrimeR2) >= 0, "--ignore options cannot be negative");
            require(minProbability >= 0 && minProbability <= 1, "--min-probability must be from 0 to 1");
        }

        private static void require(boolean condition, String problem) {
            if (!condition) {
                throw new UsageException(problem);
            }
        }
    }

    /** Sets the options one by one; each method is described by the component of the same name. */
    public static final class Builder {
        private @Nullable String reference;
        private @Nullable String format;
        private @Nullable Context context;
        private @Nullable String motif;
        private @Nullable String readTag;
        private boolean mergeStrands = true;
        private Modification modification = Modification.MC;
        private @Nullable String bedColumns;
        private @Nullable String columns;
        private @Nullable Integer minMapq;
        private @Nullable Integer minBaseQuality;
        private Duplicates duplicates = Duplicates.AUTO;
        private int ignore;
        private int ignore3Prime;
        private int ignoreR2;
        private int ignore3PrimeR2;
        private boolean keepImproperPairs;
        private boolean inverted;
        private double minProbability = 0.8;

        private Builder() {}

        public Builder reference(@Nullable String value) {
            reference = value;
            return this;
        }

        public Builder format(@Nullable String value) {
            format = value;
            return this;
        }

        public Builder context(Context value) {
            context = value;
            return this;
        }

        public Builder motif(@Nullable String value) {
            motif = value;
            return this;
        }

        public Builder readTag(@Nullable String value) {
            readTag = value;
            return this;
        }

        public Builder mergeStrands(boolean value) {
            mergeStrands = value;
            return this;
        }

        public Builder modification(Modification value) {
            modification = value;
            return this;
        }

        public Builder bedColumns(@Nullable String value) {
            bedColumns = value;
            return this;
        }

        public Builder columns(@Nullable String value) {
            columns = value;
            return this;
        }

        public Builder minMapq(@Nullable Integer value) {
            minMapq = value;
            return this;
        }

        public Builder minBaseQuality(@Nullable Integer value) {
            minBaseQuality = value;
            return this;
        }

        public Builder duplicates(Duplicates value) {
            duplicates = value;
            return this;
        }

        public Builder ignore(int value) {
            ignore = value;
            return this;
        }

        public Builder ignore3Prime(int value) {
            ignore3Prime = value;
            return this;
        }

        public Builder ignoreR2(int value) {
            ignoreR2 = value;
            return this;
        }

        public Builder ignore3PrimeR2(int value) {
            ignore3PrimeR2 = value;
            return this;
        }

        public Builder keepImproperPairs(boolean value) {
            keepImproperPairs = value;
            return this;
        }

        public Builder inverted(boolean value) {
            inverted = value;
            return this;
        }

        public Builder minProbability(double value) {
            minProbability = value;
            return this;
        }

        /** The options; a value out of range is a {@link UsageException}. */
        public ReadOptions build() {
            Alignments alignments = new Alignments(
                    minMapq,
                    minBaseQuality,
                    duplicates,
                    ignore,
                    ignore3Prime,
                    ignoreR2,
                    ignore3PrimeR2,
                    keepImproperPairs,
                    inverted,
                    minProbability);
            String sites = motif == null && context == null && modification == Modification.M4C ? "C:0" : motif;
            return new ReadOptions(
                    reference,
                    format,
                    context == null ? Context.CG : context,
                    mergeStrands,
                    modification,
                    bedColumns,
                    alignments,
                    sites,
                    readTag,
                    columns);
        }
    }
}
