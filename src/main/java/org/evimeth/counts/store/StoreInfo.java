package org.evimeth.counts.store;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.evimeth.counts.Mark;
import org.evimeth.counts.Modification;
import org.evimeth.counts.ReadOptions;
import org.evimeth.genome.Context;
import org.evimeth.genome.Motif;
import org.jspecify.annotations.Nullable;

/**
 * Where a store's counts came from, and what was left out on the way.
 *
 * @param inputs the sample's lanes
 * @param rowsRead the data rows of tables, and the records of alignment files
 * @param sites the sites in the store
 * @param reads the sum of their depths
 * @param methylatedReads the sum of their methylated counts
 * @param dropped how many rows, reads or bases were left out, by a key such as {@code rows_without_reads}
 * @param context the sequence around the sites
 * @param conversionRate the share of calls outside CpG that read as unmethylated, where the input has such calls
 * @param warnings what reading the inputs warned of
 * @param origin the program and the options that read the inputs
 * @param mBias the methylation along the reads, if the inputs are alignments
 */
public record StoreInfo(
        List<Input> inputs,
        long rowsRead,
        long sites,
        long reads,
        long methylatedReads,
        Map<String, Long> dropped,
        Motif context,
        StrandState strands,
        @Nullable Double conversionRate,
        List<String> warnings,
        StoreOrigin origin,
        MBias mBias) {
    private static final int MAX_TEXT = 20_000;

    /**
     * One lane.
     *
     * @param file its name without its folder; for a table of several samples, also a slash and the sample
     * @param format the name of its format
     */
    public record Input(String file, String format) {
        private static final Set<String> LONG_READ_FORMATS =
                Set.of("modbam", "modkit", "modbam2bed", "nanopolish", "pb-cpg-tools", "methbat");

        /** Whether the format's producers read nanopore or PacBio data. */
        public boolean isFromLongReads() {
            return LONG_READ_FORMATS.contains(format);
        }

        /** The sample, if the file is a table of several. */
        public Optional<String> sample() {
            int slash = file.indexOf('/');
            return slash < 0 ? Optional.empty() : Optional.of(file.substring(slash + 1));
        }
    }

    /** Copies the collections. */
    public StoreInfo {
        inputs = List.copyOf(inputs);
        dropped = Collections.unmodifiableMap(new LinkedHashMap<>(dropped));
        warnings = List.copyOf(warnings);
    }

    /** For counts that come from no file. {@link StoreWriter#finish} fills in the totals. */
    public static StoreInfo of(Context context, StrandState strands) {
        return of(Motif.of(context), strands);
    }

    /** As the other {@code of}, for any motif. */
    public static StoreInfo of(Motif motif, StrandState strands) {
        return new StoreInfo(
                List.of(), 0, 0, 0, 0, Map.of(), motif, strands, null, List.of(), StoreOrigin.UNKNOWN, MBias.NONE);
    }

    /** What was measured. Where that is not recorded, it is the usual modification of the sites' base. */
    public Mark mark() {
        ReadOptions reading = origin.reading();
        Modification usual = context.base() == 'A' ? Modification.M6A : Modification.MC;
        return new Mark(reading == null ? usual : reading.modification(), context);
    }

    /** This description with other tallies of what was left out. */
    public StoreInfo withDropped(Map<String, Long> tallies) {
        return new StoreInfo(
                inputs,
                rowsRead,
                sites,
                reads,
                methylatedReads,
                tallies,
                context,
                strands,
                conversionRate,
                warnings,
                origin,
                mBias);
    }

    StoreInfo withTotals(long siteCount, long readCount, long methylatedCount) {
        return new StoreInfo(
                inputs,
                rowsRead,
                siteCount,
                readCount,
                methylatedCount,
                dropped,
                context,
                strands,
                conversionRate,
                warnings,
                origin,
                mBias);
    }

    StoreInfo withMBias(MBias found) {
        return new StoreInfo(
                inputs,
                rowsRead,
                sites,
                reads,
                methylatedReads,
                dropped,
                context,
                strands,
                conversionRate,
                warnings,
                origin,
                found);
    }

    /** Writes all but the M-bias, which has its own place in a store. */
    void write(DataOutput out) throws IOException {
        out.writeInt(inputs.size());
        for (Input input : inputs) {
            out.writeUTF(input.file);
            out.writeUTF(input.format);
        }
        out.writeInt(dropped.size());
        for (Map.Entry<String, Long> tally : dropped.entrySet()) {
            out.writeUTF(tally.getKey());
            out.writeLong(tally.getValue());
        }
        out.writeInt(warnings.size());
        for (String warning : warnings) {
            out.writeUTF(warning.substring(0, Math.min(warning.length(), MAX_TEXT)));
        }
        out.writeDouble(conversionRate == null ? Double.NaN : conversionRate);
        out.writeLong(rowsRead);
        out.writeLong(sites);
        out.writeLong(reads);
        out.writeLong(methylatedReads);
        out.writeUTF(context.name());
        out.writeUTF(strands.name());
        origin.write(out);
    }

    static StoreInfo read(DataInput in, int version) throws IOException {
        List<Input> inputs = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            inputs.add(new Input(in.readUTF(), in.readUTF()));
        }
        Map<String, Long> dropped = new LinkedHashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            dropped.put(in.readUTF(), in.readLong());
        }
        List<String> warnings = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            warnings.add(in.readUTF());
        }
        double rate = in.readDouble();
        return new StoreInfo(
                inputs,
                in.readLong(),
                in.readLong(),
                in.readLong(),
                in.readLong(),
                dropped,
                Motif.named(in.readUTF()),
                StrandState.valueOf(in.readUTF()),
                Double.isNaN(rate) ? null : rate,
                warnings,
                version == 1 ? StoreOrigin.UNKNOWN : StoreOrigin.read(in),
                MBias.NONE);
    }
}
