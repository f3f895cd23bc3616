package org.evimeth.counts.ingest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.evimeth.counts.store.CountSink;
import org.evimeth.counts.store.CountStore;
import org.evimeth.counts.store.Rows;
import org.evimeth.genome.Strand;
import org.evimeth.io.Scratch;

/**
 * Sorts any number of rows in about 32 MB. Full buffers go to the scratch folder as sorted runs, and every
 * {@value #FAN_IN} runs of one generation are merged into one of the next, so few files are ever open.
 *
 * <p>A row is two longs. The key holds the contig's number, the position and the strand; the value holds the methylated
 * count above the depth, so that values add up.
 */
final class Sorter implements CountSink, AutoCloseable {
    private static final int BUFFER_ROWS = 1 << 20;
    private static final int FAN_IN = 32;
    private static final int DIGIT_BITS = 11;
    private static final int POSITION_SHIFT = 2;
    private static final int CONTIG_SHIFT = 33;

    /** The strand codes, in the order in which rows at one position come out. */
    static final String STRANDS = "" + (char) Strand.TOP + (char) Strand.BOTTOM + (char) Strand.NONE + (char) MERGED;

    /** Takes rows in order. */
    interface Output {
        void add(long key, long value);
    }

    private final Scratch scratch;
    private final boolean sum;
    private final int bufferRows;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final List<SortedRun> runs = new ArrayList<>();
    private long[] keys = new long[0];
    private long[] values = keys;
    private long[] spareKeys = keys;
    private long[] spareValues = keys;
    private int size;
    private int spills;

    /** With {@code sum}, rows at one position and strand become one; otherwise they all come out. */
    Sorter(Scratch scratch, boolean sum) {
        this(scratch, sum, BUFFER_ROWS);
    }

    Sorter(Scratch scratch, boolean sum, int bufferRows) {
        this.scratch = scratch;
        this.sum = sum;
        this.bufferRows = bufferRows;
    }

    @Override
    public void accept(String contig, Rows rows) {
        Integer number = numbers.get(contig);
        if (number == null) {
            number = names.size();
            numbers.put(contig, number);
            names.add(contig);
        }
        long contigBits = (long) number << CONTIG_SHIFT;
        for (int i = 0; i < rows.size; i++) {
            if (size == keys.length) {
                makeRoom();
            }
            keys[size] = contigBits | (long) rows.position[i] << POSITION_SHIFT | STRANDS.indexOf(rows.strand[i]);
            values[size++] = (long) rows.methylated[i] << Integer.SIZE | rows.depth[i];
        }
    }

    /** The contigs so far. */
    int contigs() {
        return names.size();
    }

    /** Passes on all rows: contigs in order of first appearance, and positions rising within each. */
    void drainTo(CountSink sink) {
        Batches batches = new Batches(sink);
        if (runs.isEmpty()) {
            drainBuffer(batches);
        } else {
            spill();
            merge(runs, batches);
        }
        batches.flush();
    }

    private void makeRoom() {
        if (size < bufferRows) {
            keys = Arrays.copyOf(keys, Math.min(bufferRows, Math.max(1024, 4 * size)));
            values = Arrays.copyOf(values, keys.length);
            return;
        }
        spill();
        spills++;
        for (int count = spills; count % FAN_IN == 0; count /= FAN_IN) {
            SortedRun merged = new SortedRun(scratch.newFile("run"));
            runs.add(runs.size() - FAN_IN, merged);
            merge(runs.subList(runs.size() - FAN_IN, runs.size()), merged);
            merged.endWriting();
        }
    }

    private void spill() {
        SortedRun run = new SortedRun(scratch.newFile("run"));
        runs.add(run);
        drainBuffer(run);
        run.endWriting();
    }

    private void drainBuffer(Output output) {
        sortBuffer();
        Combiner combiner = new Combiner(output);
        for (int i = 0; i < size; i++) {
            combiner.add(keys[i], values[i]);
        }
        combiner.flush();
        size = 0;
    }

    /** Merges the runs, deletes their files and empties the list. */
    private void merge(List<SortedRun> sources, Output output) {
        PriorityQueue<SortedRun> queue = new PriorityQueue<>(Comparator.comparingLong(SortedRun::key));
        for (SortedRun run : sources) {
            if (run.advance()) {
                queue.add(run);
            }
        }
        Combiner combiner = new Combiner(output);
        for (SortedRun run = queue.poll(); run != null; run = queue.poll()) {
            SortedRun next = queue.peek();
            long bound = next == null ? Long.MAX_VALUE : next.key();
            boolean more;
            do {
                combiner.add(run.key(), run.value());
                more = run.advance();
            } while (more && run.key() <= bound);
            if (more) {
                queue.add(run);
            }
        }
        combiner.flush();
        sources.forEach(SortedRun::close);
        sources.clear();
    }

    /** A radix sort, lowest digit first, over the bits in which the keys differ. */
    private void sortBuffer() {
        long differing = 0;
        boolean sorted = true;
        for (int i = 1; i < size; i++) {
            differing |= keys[i] ^ keys[0];
            sorted &= keys[i - 1] <= keys[i];
        }
        while (!sorted && differing != 0) {
            int shift = Long.numberOfTrailingZeros(differing);
            sortByDigit(shift);
            differing &= ~(((1L << DIGIT_BITS) - 1) << shift);
        }
    }

    private void sortByDigit(int shift) {
        int mask = (1 << DIGIT_BITS) - 1;
        int[] starts = new int[mask + 2];
        for (int i = 0; i < size; i++) {
            starts[((int) (keys[i] >>> shift) & mask) + 1]++;
        }
        for (int digit = 1; digit <= mask; digit++) {
            starts[digit] += starts[digit - 1];
        }
        long[] sortedKeys = spareKeys.length == keys.length ? spareKeys : new long[keys.length];
        long[] sortedValues = spareValues.length == keys.length ? spareValues : new long[keys.length];
        for (int i = 0; i < size; i++) {
            int to = starts[(int) (keys[i] >>> shift) & mask]++;
            sortedKeys[to] = keys[i];
            sortedValues[to] = values[i];
        }
        spareKeys = keys;
        spareValues = values;
        keys = sortedKeys;
        values = sortedValues;
    }

    @Override
    public void close() {
        runs.forEach(SortedRun::close);
    }

    /** Sums neighbours with one key, if the sorter sums. A sum stops growing once it is past the limit of depth. */
    private final class Combiner {
        private final Output output;
        private long key = -1;
        private long value;

        Combiner(Output output) {
            this.output = output;
        }

        void add(long nextKey, long nextValue) {
            if (sum && nextKey == key) {
                value += (int) value > Rows.MAX_DEPTH ? 0 : nextValue;
            } else {
                flush();
                key = nextKey;
                value = nextValue;
            }
        }

        void flush() {
            if (key >= 0) {
                output.add(key, value);
            }
        }
    }

    /** Turns keys and values back into batches of rows. */
    private final class Batches implements Output {
        private final CountSink sink;
        private final Rows rows = new Rows();
        private int contig;

        Batches(CountSink sink) {
            this.sink = sink;
        }

        @Override
        public void add(long key, long value) {
            if (key >>> CONTIG_SHIFT != contig || rows.size == CountStore.BLOCK_ROWS) {
                flush();
                contig = (int) (key >>> CONTIG_SHIFT);
            }
            int position = (int) (key >>> POSITION_SHIFT) & Integer.MAX_VALUE;
            rows.add(position, (int) (value >>> Integer.SIZE), (int) value, (byte) STRANDS.charAt((int) key & 3));
        }

        void flush() {
            if (rows.size > 0) {
                sink.accept(names.get(contig), rows);
                rows.size = 0;
            }
        }
    }
}
