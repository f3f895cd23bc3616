package org.evimeth.study;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * One biological sample.
 *
 * @param name distinct within a study
 * @param group the group's name, as the user wrote it
 * @param files the sample's lanes, whose counts are summed
 * @param format the name of the files' format, if it is not to be detected
 * @param columns the sheet's other columns, by name; a cell may be empty
 */
@API(status = API.Status.STABLE)
public record Sample(
        String name, String group, List<Path> files, Optional<String> format, Map<String, String> columns) {
    static final String READ_TAG = "read_tag";

    /** Copies the collections, and checks that there is a name, a group and a file. */
    public Sample {
        if (name.isBlank() || group.isBlank() || files.isEmpty()) {
            throw new IllegalArgumentException("a sample needs a name, a group and a file");
        }
        files = List.copyOf(files);
        columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
    }

    /** A sample of one file, with no covariates. */
    public static Sample of(String name, String group, Path file) {
        return new Sample(name, group, List.of(file), Optional.empty(), Map.of());
    }

    /** The tag that the sample's reads have among those of its files, from the column {@code read_tag}. */
    public Optional<String> readTag() {
        return column(READ_TAG).filter(cell -> !cell.isBlank() && !cell.equals("NA"));
    }

    /** The cell in one of the other columns, whose name may be in any letter case. */
    public Optional<String> column(String columnName) {
        for (Map.Entry<String, String> column : columns.entrySet()) {
            if (column.getKey().equalsIgnoreCase(columnName)) {
                return Optional.of(column.getValue());
            }
        }
        return Optional.empty();
    }
}
