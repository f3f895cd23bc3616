package org.evimeth.study;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A column of the sheet among a contrast's stored arguments. */
final class BySample {
    private static final String COLUMN = "column";
    private static final String PREFIX = "sample:";

    private BySample() {}

    static Map<String, String> encode(String column, Map<String, ?> values) {
        Map<String, String> arguments = new HashMap<>(Map.of(COLUMN, column));
        values.forEach((sample, value) -> arguments.put(PREFIX + sample, String.valueOf(value)));
        return arguments;
    }

    static String column(Map<String, String> arguments) {
        return Optional.ofNullable(arguments.get(COLUMN)).orElseThrow();
    }

    static Map<String, String> decode(Map<String, String> arguments) {
        return arguments.entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(PREFIX))
                .collect(Collectors.toMap(entry -> entry.getKey().substring(PREFIX.length()), Map.Entry::getValue));
    }
}
