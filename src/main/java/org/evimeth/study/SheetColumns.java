package org.evimeth.study;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.evimeth.io.UsageException;
import org.jspecify.annotations.Nullable;

/**
 * Which of a sheet's columns name the samples and their groups, and which columns it needs.
 *
 * @param sample in place of {@code sample}; or null
 * @param group in place of {@code group}; or null
 * @param opensFiles whether the files will be read. If not, there need be no such column, and it may hold URLs
 */
public record SheetColumns(
        @Nullable String sample, @Nullable String group, boolean needsGroup, boolean opensFiles) {
    /** The columns {@code sample}, {@code group} and {@code file}. */
    public static final SheetColumns USUAL = new SheetColumns(null, null, true, true);

    private static final Path NO_FILE = Path.of("(no file)");

    /** Refuses a column that has another job. */
    public SheetColumns {
        for (String name : Arrays.asList(sample, group)) {
            if (name != null && (name.isBlank() || name.equalsIgnoreCase("file") || name.equalsIgnoreCase("format"))) {
                throw new UsageException("the column '" + name + "' cannot name the samples or their groups");
            }
        }
    }

    /** The same for work that compares no groups, so that only a named column is needed. */
    public SheetColumns ungrouped() {
        return new SheetColumns(sample, group, false, opensFiles);
    }

    /** The same for samples whose counts come from elsewhere. */
    public SheetColumns withoutFiles() {
        return new SheetColumns(sample, group, needsGroup, false);
    }

    /** Reads a sheet. */
    public SampleSheet read(Path sheet) {
        return SheetReader.read(sheet, this);
    }

    /** A sheet's rows, with the files as it spells them. */
    public List<SheetRow> rows(Path sheet) {
        return read(sheet).rows();
    }

    /** A sheet that may have been made without these columns, grouped as they ask. */
    public SampleSheet applyTo(SampleSheet sheet) {
        if (sample != null && !sample.equalsIgnoreCase(sheet.columns().sample)) {
            throw new UsageException("--sample-column needs a sheet that is read with it");
        }
        return group == null || group.equalsIgnoreCase(sheet.columns().group) ? sheet : sheet.groupedBy(group);
    }

    /** Whether a sample is of a sheet without a {@code file} column. */
    public static boolean lacksFile(Sample sample) {
        return sample.files().get(0).startsWith(NO_FILE);
    }

    /** What stands for the file of such a sheet's row. */
    static Path noFile(long line) {
        return NO_FILE.resolve("line " + line);
    }

    String sampleKey() {
        return Objects.requireNonNullElse(sample, "sample").toLowerCase(Locale.ROOT);
    }

    String groupKey() {
        return Objects.requireNonNullElse(group, "group").toLowerCase(Locale.ROOT);
    }

    /** The lower-case names that the header must have. */
    List<String> required() {
        return Stream.of(sampleKey(), needsGroup || group != null ? groupKey() : null, opensFiles ? "file" : null)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }
}
