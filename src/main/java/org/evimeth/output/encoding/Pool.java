package org.evimeth.output.encoding;

import java.util.ArrayDeque;
import java.util.function.Supplier;

/**
 * Lends buffers to threads, so that memory follows the number of blocks in flight and no garbage is made.
 *
 * @param <T> what is lent
 */
public final class Pool<T> {
    private final ArrayDeque<T> idle = new ArrayDeque<>();
    private final Supplier<T> factory;

    /** A pool that grows by calling {@code factory}. */
    public Pool(Supplier<T> factory) {
        this.factory = factory;
    }

    /** An item that nobody else holds. */
    public synchronized T take() {
        return idle.isEmpty() ? factory.get() : idle.pop();
    }

    /** Returns an item that its holder has finished with. */
    public synchronized void give(T item) {
        idle.push(item);
    }
}
