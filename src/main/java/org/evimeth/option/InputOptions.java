package org.evimeth.option;

import static org.evimeth.option.ValueType.FILE;
import static org.evimeth.option.ValueType.TEXT;

import java.nio.file.Path;
import org.evimeth.counts.Modification;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.ingest.Ingest;
import org.evimeth.genome.Context;

/** How files of any kind become counts. */
public final class InputOptions {
    public static final Section SECTION = new Section("reading", "Reading", Section.Stage.READ);

    public static final Option<Path> REFERENCE = SECTION.option(
            "reference",
            FILE,
            "FASTA",
            "The genome. It gives each row's strand and context, and checks the positions. "
                    + "Needed for CRAM and for alignments without call tags.");

    public static final Option<String> FORMAT = SECTION.option(
            "format",
            ValueType.named(Ingest::formatNames),
            "NAME",
            "The inputs' format, if it is not to be detected: {choices}.");

    public static final Option<String> COLUMNS = SECTION.option(
            "columns",
            TEXT,
            "ROLE=COLUMN,...",
            "The columns of any table, by number from 1 or by name, as in chrom=1,position=2,methylated=3,depth=4. "
                    + "Roles: chrom; position (from 1) or start (from 0); "
                    + "end, strand, context; and those of --bed-columns.");

    public static final Option<String> BED_COLUMNS = SECTION.option(
            "bed-columns",
            TEXT,
            "ROLE=N,...",
            "The columns of a plain BED file, counted from 1, as in methylated=5,depth=6. "
                    + "Roles: methylated, unmethylated, depth, percent, fraction, strand.");

    public static final Option<Context> CONTEXT = SECTION.option(
                    "context",
                    ValueType.choice(Context.values(), Context::name).orSpelt("CpG", Context.CG),
                    "CONTEXT",
                    "The cytosines to keep: {choices}. GCH and HCG are for NOMe-seq.")
            .byDefault(ReadOptions.DEFAULTS.context());

    public static final Option<String> MOTIF = SECTION.option(
            "motif",
            TEXT,
            "BASES:N",
            "The sites to keep in place of a context: IUPAC letters "
                    + "and the modified base's offset from 0, as in GATC:1.");

    public static final Option<Boolean> NO_MERGE_STRANDS =
            SECTION.flag("no-merge-strands", "Keep the two strands of a CpG as two sites.");

    public static final Option<Modification> MODIFICATION = SECTION.option(
                    "modification",
                    ValueType.choice(Modification.values(), Modification::toString),
                    "KIND",
                    "What counts as methylated in nanopore and PacBio data: {choices}. Without a motif, 6mA is "
                            + "read at every A; without a motif or a context, 4mC at every C.")
            .byDefault(ReadOptions.DEFAULTS.modification());

    private InputOptions() {}
}
