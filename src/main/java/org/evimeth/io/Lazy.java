package org.evimeth.io;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/** Lists that hold nothing, and work out each element when it is asked for. */
public final class Lazy {
    private Lazy() {}

    /** An unmodifiable list whose element i is {@code element.apply(i)}. */
    public static <T> List<T> list(int size, IntFunction<T> element) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return element.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
