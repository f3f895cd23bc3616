package org.evimeth.call.regions;

import java.util.Arrays;

/** Evenly spaced values of a stream of unknown length: all of them, while they fit. */
final class EvenSample {
    private final int most;
    private double[] kept = new double[16];
    private int size;
    private long seen;
    private long stride = 1;

    /** The limit is a power of two, of at least 16. */
    EvenSample(int most) {
        this.most = most;
    }

    void add(double value) {
        if (seen++ % stride != 0) {
            return;
        }
        if (size == most) {
            size /= 2;
            stride *= 2;
            for (int i = 0; i < size; i++) {
                kept[i] = kept[2 * i];
            }
        } else if (size == kept.length) {
            kept = Arrays.copyOf(kept, 2 * size);
        }
        kept[size++] = value;
    }

    boolean isWhole() {
        return stride == 1;
    }

    long seen() {
        return seen;
    }

    double[] values() {
        return Arrays.copyOf(kept, size);
    }
}
