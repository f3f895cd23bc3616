package org.evimeth.gatk;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.evimeth.io.UsageException;

/** Reads an enum as {@code call} does. Barclay's own reading takes only a constant's exact name. */
final class Choices {
    private Choices() {}

    static <E extends Enum<E>> E of(Class<E> type, String option, String value) {
        E[] constants = type.getEnumConstants();
        for (E constant : constants) {
            if (value.equalsIgnoreCase(constant.toString()) || value.equalsIgnoreCase(constant.name())) {
                return constant;
            }
        }
        throw new UsageException("unknown " + option + " '" + value + "'; choose "
                + Arrays.stream(constants).map(E::toString).collect(Collectors.joining(", ")));
    }
}
