package org.evimeth.power;

import java.util.SplittableRandom;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.util.MathArrays;
import org.evimeth.stats.Draws;

/** A stream of random numbers for each purpose, so that one setting changes nothing but its own part of a study. */
record Seeds(long value) {
    /** The seeds of a numbered part. */
    Seeds of(String purpose, int number) {
        return new Seeds(new SplittableRandom(value ^ (((long) purpose.hashCode() << 32) + number)).nextLong());
    }

    SplittableRandom random() {
        return new SplittableRandom(value);
    }

    Draws draws() {
        return new Draws(value);
    }

    /** The same items in a random order. */
    int[] shuffled(int[] items) {
        int[] order = items.clone();
        MathArrays.shuffle(order, new Well19937c(value));
        return order;
    }
}
