package org.evimeth.output.encoding;

import java.util.Arrays;

/** Builds the canonical prefix codes of DEFLATE (RFC 1951, section 3.2.2). */
final class HuffmanCode {
    private static final int LONGEST = 15;

    private HuffmanCode() {}

    /**
     * The lengths of a complete code, none above {@code limit}, in which every symbol has a word even if its count is
     * 0. Where Huffman's tree is too deep, the rarest symbols are taken to be commoner until it fits.
     */
    static int[] lengths(int[] counts, int limit) {
        int symbols = counts.length;
        long[] countAndSymbol = new long[symbols];
        long total = 0;
        for (int symbol = 0; symbol < symbols; symbol++) {
            countAndSymbol[symbol] = ((long) counts[symbol] << 32) | symbol;
            total += counts[symbol];
        }
        Arrays.sort(countAndSymbol);
        // Counts are scaled so that the floor, the weight of a word of the longest length, is a whole number.
        long floor = Math.max(1, total);
        int[] depths;
        do {
            long[] weights = new long[2 * symbols - 1];
            for (int i = 0; i < symbols; i++) {
                weights[i] = Math.max(floor, (countAndSymbol[i] >> 32) << limit);
            }
            depths = depths(weights, symbols);
            floor *= 2;
        } while (depths[0] > limit);
        int[] lengths = new int[symbols];
        for (int i = 0; i < symbols; i++) {
            lengths[(int) countAndSymbol[i]] = depths[i];
        }
        return lengths;
    }

    /** Huffman's merging, with one queue of sorted leaves and one of inner nodes. The first leaf is the deepest. */
    private static int[] depths(long[] weights, int leaves) {
        int[] parents = new int[weights.length];
        int leaf = 0;
        int inner = leaves;
        for (int node = leaves; node < weights.length; node++) {
            for (int child = 0; child < 2; child++) {
                boolean takeLeaf = leaf < leaves && (inner == node || weights[leaf] <= weights[inner]);
                int lightest = takeLeaf ? leaf++ : inner++;
                weights[node] += weights[lightest];
                parents[lightest] = node;
            }
        }
        int[] depths = new int[weights.length];
        for (int node = weights.length - 2; node >= 0; node--) {
            depths[node] = depths[parents[node]] + 1;
        }
        return depths;
    }

    /** The {@link BitField} of each symbol, from lengths of at least 1. */
    static long[] words(int[] lengths) {
        int[] withLength = new int[LONGEST + 1];
        for (int length : lengths) {
            withLength[length]++;
        }
        int[] next = new int[LONGEST + 1];
        for (int length = 1; length <= LONGEST; length++) {
            next[length] = (next[length - 1] + withLength[length - 1]) << 1;
        }
        long[] words = new long[lengths.length];
        for (int symbol = 0; symbol < lengths.length; symbol++) {
            int length = lengths[symbol];
            // Codes, unlike numbers, go out with their highest bit first.
            words[symbol] = BitField.of(Integer.reverse(next[length]++) >>> (Integer.SIZE - length), length);
        }
        return words;
    }
}
