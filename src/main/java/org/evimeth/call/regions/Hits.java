package org.evimeth.call.regions;

import java.util.Arrays;
import org.evimeth.stats.Vectors;

/** The windows of one block and one contrast that are strong enough to count. */
final class Hits {
    int size;
    int[] start = new int[16];
    int[] end = new int[16];
    boolean[] up = new boolean[16];

    /** The log likelihood ratio plus the log of the weight per site; what ranks windows against each other. */
    double[] score = new double[16];

    /** The window's weight times its likelihood ratio, as a log. */
    double[] logWeighted = new double[16];

    double[] weight = new double[16];

    /** The normal deviate with the window's p-value; filled in for the real contrast only. */
    double[] deviate = new double[16];

    /** The window that was added before it with the same start, or -1. */
    int[] nextAt = new int[16];

    /** By site of the table, one more than the last window that starts there. */
    private final int[] lastAt;

    Hits(int sites) {
        lastAt = new int[sites];
    }

    /** A window that starts at a site, or -1; {@link #nextAt} leads to the others. */
    int firstAt(int site) {
        return lastAt[site] - 1;
    }

    /** Adds a window, with the weight of its coverage, and returns its index. */
    int add(int from, int to, boolean rising, double logRatio, Windows.Size window, double covered) {
        double logCovered = covered < 1 ? Math.log(covered) : 0;
        if (size == start.length) {
            start = Arrays.copyOf(start, 2 * size);
            end = Arrays.copyOf(end, 2 * size);
            up = Arrays.copyOf(up, 2 * size);
            score = Arrays.copyOf(score, 2 * size);
            logWeighted = Arrays.copyOf(logWeighted, 2 * size);
            weight = Arrays.copyOf(weight, 2 * size);
            deviate = Arrays.copyOf(deviate, 2 * size);
            nextAt = Arrays.copyOf(nextAt, 2 * size);
        }
        nextAt[size] = firstAt(from);
        lastAt[from] = size + 1;
        start[size] = from;
        end[size] = to;
        up[size] = rising;
        score[size] = logRatio + window.logDensity() + logCovered;
        logWeighted[size] = logRatio + window.logWeight() + logCovered;
        weight[size] = window.weight() * covered;
        return size++;
    }

    /** The windows' indexes, strongest first. */
    int[] ranked() {
        long[] keys = new long[size];
        for (int i = 0; i < size; i++) {
            keys[i] = (long) Vectors.sortable((float) -score[i]) << 32 | i;
        }
        Arrays.sort(keys);
        int[] order = new int[size];
        for (int i = 0; i < size; i++) {
            order[i] = (int) keys[i];
        }
        return order;
    }
}
