package org.evimeth.stats.fdr;

import java.util.Arrays;

/**
 * The greatest k for which k values of a stream each reach bar / k. That k only grows, so a value that passes is only
 * counted, as is none that could never pass. Just those in between are held.
 */
final class StepUpCount {
    private final double bar;
    private final int most;
    private float[] open = new float[1 << 10];
    private int size;
    private int passed;

    /** For a stream of at most so many values. */
    StepUpCount(double bar, int most) {
        this.bar = bar;
        this.most = most;
    }

    void add(float value) {
        if (value * (passed + 1) >= bar) {
            passed++;
        } else if (value * most >= bar) {
            open[size++] = value;
            if (size == open.length) {
                count();
                open = 2 * size > open.length ? Arrays.copyOf(open, 2 * open.length) : open;
            }
        }
    }

    /** The k of the values so far. */
    int count() {
        Arrays.sort(open, 0, size);
        int failing = 0;
        while (failing < size && open[failing] * (passed + size - failing) < bar) {
            failing++;
        }
        passed += size - failing;
        size = failing;
        return passed;
    }
}
