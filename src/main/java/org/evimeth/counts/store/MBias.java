package org.evimeth.counts.store;

import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Methylation by position in the read, which should be the same all along it. Positions count from 0 at each end of
 * reads 1 and 2, in the direction of sequencing and with soft-clipped bases, as the {@code --ignore} options do.
 */
@SuppressWarnings("EnumOrdinal") // The ends' order is part of the stored format.
public final class MBias {
    /** The positions that are kept from each end. */
    public static final int POSITIONS = 300;

    /** For counts that come from no reads. */
    public static final MBias NONE = new MBias(new long[0]);

    private static final int CELLS = 2 * POSITIONS * End.values().length;

    /** For each end and position, the unmethylated calls and then the methylated; empty if there are none at all. */
    private final long[] cells;

    /** An end of a read. A single read is read 1. */
    public enum End {
        READ_1_5PRIME("--ignore"),
        READ_1_3PRIME("--ignore-3prime"),
        READ_2_5PRIME("--ignore-r2"),
        READ_2_3PRIME("--ignore-3prime-r2");

        private final String option;

        End(String option) {
            this.option = option;
        }

        /** The option that leaves out bases at this end. */
        public String option() {
            return option;
        }
    }

    /** Adds up calls. An instance belongs to one thread. */
    public static final class Tally {
        private final long[] cells = new long[CELLS];

        /** Adds a call, 1 if methylated and 0 if not, that lies so many bases from each end of its read. */
        public void add(boolean secondRead, int fromFivePrime, int fromThreePrime, int methylated) {
            if (fromFivePrime < POSITIONS) {
                cells[cell(secondRead ? End.READ_2_5PRIME : End.READ_1_5PRIME, fromFivePrime) + methylated]++;
            }
            if (fromThreePrime < POSITIONS) {
                cells[cell(secondRead ? End.READ_2_3PRIME : End.READ_1_3PRIME, fromThreePrime) + methylated]++;
            }
        }

        /** Adds the calls of other reads. */
        public void add(MBias other) {
            for (int i = 0; i < other.cells.length; i++) {
                cells[i] += other.cells[i];
            }
        }

        /** The calls so far. */
        public MBias toMBias() {
            return Arrays.stream(cells).allMatch(calls -> calls == 0) ? NONE : new MBias(cells.clone());
        }
    }

    private MBias(long[] cells) {
        this.cells = cells;
    }

    private static int cell(End end, int position) {
        return 2 * (end.ordinal() * POSITIONS + position);
    }

    /** Whether there is no call. */
    public boolean isEmpty() {
        return cells.length == 0;
    }

    /** The methylated calls at a position. */
    public long methylated(End end, int position) {
        return isEmpty() ? 0 : cells[cell(end, position) + 1];
    }

    /** All calls at a position. */
    public long calls(End end, int position) {
        return isEmpty() ? 0 : cells[cell(end, position)] + methylated(end, position);
    }

    /** The methylated share of the calls at a position; NaN without any. */
    public double level(End end, int position) {
        return (double) methylated(end, position) / (double) calls(end, position);
    }

    /** The positions up to the last that has a call. */
    public int length(End end) {
        int length = POSITIONS;
        while (length > 0 && calls(end, length - 1) == 0) {
            length--;
        }
        return length;
    }

    /** Writes nothing if there is no call. */
    void write(DataOutput out) throws IOException {
        for (End end : isEmpty() ? List.<End>of() : List.of(End.values())) {
            int length = length(end);
            out.writeInt(length);
            for (int i = 0; i < 2 * length; i++) {
                out.writeLong(cells[cell(end, 0) + i]);
            }
        }
    }

    /** Reads it from the rest of a store's index, which may be nothing. */
    static MBias read(DataInputStream in) throws IOException {
        if (in.available() == 0) {
            return NONE;
        }
        long[] cells = new long[CELLS];
        for (End end : End.values()) {
            int length = in.readInt();
            for (int i = 0; i < 2 * length; i++) {
                cells[cell(end, 0) + i] = in.readLong();
            }
        }
        return new MBias(cells);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MBias bias && Arrays.equals(cells, bias.cells);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(cells);
    }
}
