package org.evimeth.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.evimeth.io.InputException;
import org.evimeth.io.ReadTag;
import org.evimeth.io.UsageException;
import org.jspecify.annotations.Nullable;

/** The samples of a study, in order. Making a sheet never touches the samples' files; see {@link #requireFiles}. */
@API(status = API.Status.STABLE)
public final class SampleSheet {
    /** The most samples in one study. */
    public static final int MAX_SAMPLES = 10_000;

    private static final Pattern EXTENSIONS = Pattern.compile(
            "(?i)(?<=.)(\\.(gz|bgz|cov|txt|tsv|csv|bed|bedgraph|bedmethyl|bam|sam|cram|evc|bismark|cgmap))+$");

    /** The line of each sample's first row and of each file, in a sheet that was read from {@code file}. */
    record Origin(
            Path file,
            Map<String, Long> sampleLines,
            Map<Path, Long> fileLines,
            List<String> warnings,
            SheetColumns columns,
            List<SheetRow> rows) {}

    private final List<Sample> samples;
    private final @Nullable Origin origin;

    SampleSheet(List<Sample> samples, @Nullable Origin origin) {
        this.samples = List.copyOf(samples);
        this.origin = origin;
        if (samples.isEmpty()) {
            throw error("there are no samples");
        }
        if (samples.size() > MAX_SAMPLES) {
            throw error("there are more samples than the limit of " + MAX_SAMPLES);
        }
        Set<String> names = new HashSet<>();
        Map<Path, List<Sample>> owners = new HashMap<>();
        for (Sample sample : samples) {
            if (!names.add(sample.name())) {
                throw error(sample, "two samples are named '" + sample.name() + "'");
            }
            for (Path file : sample.files()) {
                claim(owners, file.toAbsolutePath().normalize(), sample, file);
            }
        }
    }

    /**
     * Reads a CSV, TSV or .xlsx file with the columns {@code sample}, {@code group} and {@code file}. Paths are
     * relative to the sheet. Rows that repeat a sample's name are its lanes.
     */
    public static SampleSheet read(Path sheet) {
        return SheetColumns.USUAL.read(sheet);
    }

    /** As {@link #read}, for work that compares no groups: without a {@code group} column, all are in {@code all}. */
    public static SampleSheet readUngrouped(Path sheet) {
        return SheetColumns.USUAL.ungrouped().read(sheet);
    }

    /** A sheet of samples with distinct names and files. */
    public static SampleSheet of(List<Sample> samples) {
        return new SampleSheet(samples, null);
    }

    /** One sample for each file, named after it, in the groups {@code control} and {@code treatment}. */
    public static SampleSheet ofFiles(List<Path> control, List<Path> treatment) {
        List<Path> files = new ArrayList<>(control);
        files.addAll(treatment);
        List<Sample> samples = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Path file : files) {
            String stem = EXTENSIONS.matcher(String.valueOf(file.getFileName())).replaceFirst("");
            String name = stem.isBlank() ? "sample" : stem;
            for (int copy = 2; !names.add(name); copy++) {
                name = stem + "_" + copy;
            }
            samples.add(Sample.of(name, samples.size() < control.size() ? "control" : "treatment", file));
        }
        return of(samples);
    }

    /** The samples, in the order of their first rows. */
    public List<Sample> samples() {
        return samples;
    }

    /** The sheet's own file, if it has one, and every sample's files. */
    public List<Path> files() {
        List<Path> files = new ArrayList<>(origin == null ? List.of() : List.of(origin.file()));
        samples.forEach(sample -> files.addAll(sample.files()));
        return files;
    }

    /** The names of the columns other than sample, group, file and format, as the sheet spells them. */
    public List<String> columnNames() {
        Set<String> names = new LinkedHashSet<>();
        for (Sample sample : samples) {
            names.addAll(sample.columns().keySet());
        }
        return List.copyOf(names);
    }

    /** The sheet's spelling of one of {@link #columnNames}, given in any letter case. */
    public Optional<String> findColumn(String name) {
        return columnNames().stream().filter(name::equalsIgnoreCase).findFirst();
    }

    SheetColumns columns() {
        return origin == null ? SheetColumns.USUAL : origin.columns();
    }

    List<SheetRow> rows() {
        return origin == null ? List.of() : origin.rows();
    }

    /** The same samples in the groups of one of the other columns. Their present groups become the column "group". */
    SampleSheet groupedBy(String column) {
        if (column.equalsIgnoreCase(columns().groupKey())) {
            return this;
        }
        List<Sample> regrouped = new ArrayList<>();
        for (Sample sample : samples) {
            String group = sample.column(column)
                    .filter(cell -> !cell.isBlank())
                    .orElseThrow(() -> error(
                            sample,
                            "the column '" + column + "' of --group-column has no value for '" + sample.name() + "'"));
            Map<String, String> others = new LinkedHashMap<>(sample.columns());
            others.putIfAbsent(columns().groupKey(), sample.group());
            regrouped.add(new Sample(sample.name(), group, sample.files(), sample.format(), others));
        }
        return new SampleSheet(regrouped, origin);
    }

    /** What the user should be told about how the sheet was read. */
    public List<String> warnings() {
        return origin == null ? List.of() : origin.warnings();
    }

    /** An error that names the sheet, if there is a file. */
    public InputException error(String problem) {
        return origin == null ? new InputException(problem) : new InputException(origin.file(), problem);
    }

    /** An error that names the sheet and the sample's first line, if there is a file. */
    public InputException error(Sample sample, String problem) {
        return error(origin == null ? null : origin.sampleLines().get(sample.name()), problem);
    }

    /** Checks that every file can be read, and that no two are links to one, without opening any. */
    public void requireFiles() {
        Map<Path, List<Sample>> owners = new HashMap<>();
        for (Sample sample : samples) {
            for (Path file : sample.files()) {
                if (!Files.exists(file)) {
                    throw error(file, file + ": no such file");
                }
                if (Files.isDirectory(file)) {
                    throw error(file, file + ": is a folder, not a file");
                }
                if (!Files.isReadable(file)) {
                    throw error(file, file + ": permission denied");
                }
                try {
                    claim(owners, Files.isRegularFile(file) ? file.toRealPath() : file, sample, file);
                } catch (IOException e) {
                    throw new InputException(file, e);
                }
                if (!Files.isRegularFile(file)
                        && owners.getOrDefault(file, List.of()).size() > 1) {
                    throw error(file, file + " is a pipe, so it cannot be read for more than one sample");
                }
            }
        }
    }

    private void claim(Map<Path, List<Sample>> owners, Path identity, Sample sample, Path file) {
        Optional<ReadTag> tag = readTag(sample);
        List<Sample> earlier = owners.computeIfAbsent(identity, key -> new ArrayList<>());
        for (Sample owner : earlier) {
            if (tag.isEmpty() || readTag(owner).filter(tag.get()::excludes).isEmpty()) {
                throw error(
                        file,
                        file + " is listed twice, for '" + owner.name() + "' and for '" + sample.name()
                                + "', so its reads would count twice; to split "
                                + "a BAM file, give each row another value in a"
                                + " read_tag column, as in HP:1 and HP:2");
            }
        }
        earlier.add(sample);
    }

    private Optional<ReadTag> readTag(Sample sample) {
        try {
            return sample.readTag().map(ReadTag::parse);
        } catch (UsageException e) {
            throw error(sample, String.valueOf(e.getMessage()));
        }
    }

    private InputException error(Path file, String problem) {
        return error(origin == null ? null : origin.fileLines().get(file), problem);
    }

    private InputException error(@Nullable Long line, String problem) {
        return origin == null || line == null ? error(problem) : new InputException(origin.file(), line, problem);
    }
}
