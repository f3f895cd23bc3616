package org.evimeth.stats;

import java.util.Arrays;

/**
 * Ranks whole numbers by a radix sort, in time that goes with their count. A sort that compares spends most of its time
 * on branches that the processor cannot foresee. An instance is a workspace for one thread.
 */
public final class MidRanks {
    private static final int LEAST_DIGIT_BITS = 4;
    private static final int MOST_DIGIT_BITS = 11;

    private final int[] places = new int[1 << MOST_DIGIT_BITS];

    /** Each is a key above its owner. */
    private long[] entries;

    private long[] spare;
    private int count;
    private int least = Integer.MAX_VALUE;
    private int greatest = Integer.MIN_VALUE;

    /** For up to this many keys at a time. */
    public MidRanks(int capacity) {
        entries = new long[capacity];
        spare = new long[capacity];
    }

    /** Adds a key, whose rank will go to the place {@code owner}. */
    public void add(int key, int owner) {
        entries[count++] = (long) key << Integer.SIZE | owner;
        least = Math.min(least, key);
        greatest = Math.max(greatest, key);
    }

    /** Writes the ranks of the added keys, from ½ on, and forgets them. Equal keys share the mean of their ranks. */
    public void rank(double[] into) {
        sort();
        long[] sorted = entries;
        for (int from = 0, to = 1; from < count; from = to++) {
            while (to < count && (sorted[to] ^ sorted[from]) >>> Integer.SIZE == 0) {
                to++;
            }
            for (int i = from; i < to; i++) {
                into[(int) sorted[i]] = (from + to) / 2.0;
            }
        }
        count = 0;
        least = Integer.MAX_VALUE;
        greatest = Integer.MIN_VALUE;
    }

    /**
     * Sorts by the two highest digits, each with about as many values as there are keys. That leaves few keys out of
     * order, and insertion puts them right.
     */
    private void sort() {
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(greatest - least);
        int digitBits = Math.max(
                LEAST_DIGIT_BITS, Math.min(MOST_DIGIT_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(count)));
        int shift = Integer.SIZE + Math.max(0, bits - 2 * digitBits);
        sortByDigit(shift, (1 << digitBits) - 1);
        sortByDigit(shift + digitBits, (1 << digitBits) - 1);
        long[] sorted = entries;
        for (int i = 1; i < count; i++) {
            long entry = sorted[i];
            for (int at = i; at > 0 && sorted[at - 1] >> Integer.SIZE > entry >> Integer.SIZE; at--) {
                sorted[at] = sorted[at - 1];
                sorted[at - 1] = entry;
            }
        }
    }

    private void sortByDigit(int shift, int mask) {
        long[] from = entries;
        long[] to = spare;
        long base = (long) least << Integer.SIZE;
        Arrays.fill(places, 0, mask + 1, 0);
        for (int i = 0; i < count; i++) {
            places[(int) ((from[i] - base) >>> shift) & mask]++;
        }
        for (int digit = 0, before = 0; digit <= mask; digit++) {
            int own = places[digit];
            places[digit] = before;
            before += own;
        }
        for (int i = 0; i < count; i++) {
            to[places[(int) ((from[i] - base) >>> shift) & mask]++] = from[i];
        }
        entries = to;
        spare = from;
    }
}
