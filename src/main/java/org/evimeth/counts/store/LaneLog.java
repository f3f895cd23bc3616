package org.evimeth.counts.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.evimeth.counts.Mark;
import org.evimeth.counts.ReadOptions;
import org.evimeth.io.Version;
import org.jspecify.annotations.Nullable;

/** Internal: what the readers learn of one file, beside its counts. */
public final class LaneLog {
    private final Path file;
    private final @Nullable String column;
    private final List<StoreInfo.Input> inputs = new ArrayList<>();
    private final Map<String, Long> dropped = new TreeMap<>();
    private final Map<String, Integer> contigLengths = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();

    /** By the key of each option that does nothing: what it does nothing to. */
    private final Map<String, String> ignored = new HashMap<>();

    private MBias mBias = MBias.NONE;
    private @Nullable StoreInfo earlier;
    private long rowsRead;
    private @Nullable Double conversionRate;
    private boolean contextKnown;
    private boolean strandsMayConflict;
    private boolean rowsAddUp;
    private String hint = "";

    /** An empty log. */
    public LaneLog(Path file) {
        this(file, null);
    }

    /** An empty log of one sample in a table of several. */
    public LaneLog(Path file, @Nullable String column) {
        this.file = file;
        this.column = column;
    }

    /** The file, for messages. */
    public Path file() {
        return file;
    }

    /** Records the file's format. */
    public void format(String name) {
        inputs.add(new StoreInfo.Input(file.getFileName() + (column == null ? "" : "/" + column), name));
    }

    /** Counts data rows or alignment records. */
    public void read(long rows) {
        rowsRead += rows;
    }

    /** Counts what was left out, under a key that gives the unit and the reason. */
    public void drop(String key, long count) {
        if (count > 0) {
            dropped.put(key, dropped.getOrDefault(key, 0L) + count);
        }
    }

    /** Records a warning about the file. */
    public void warn(String message) {
        warnings.add(file + (column == null ? "" : " (" + column + ")") + ": " + message);
    }

    /** Records something that a reader decided. */
    public void note(String message) {
        notices.add(file + ": " + message);
    }

    /** See {@link #note}. */
    public List<String> notices() {
        return List.copyOf(notices);
    }

    /** Records the methylation along the reads, with a warning if an end is biased. */
    public void mBias(MBias found) {
        mBias = found;
        String options = BiasedEnds.options(List.of(found));
        if (!options.isEmpty()) {
            warn("methylation is biased at the ends of its reads (M-bias), which " + options + " would leave out");
        }
    }

    /** Records the calls outside CpG, from which the conversion rate follows. */
    public void callsOutsideCpg(long methylated, long calls) {
        conversionRate = calls == 0 ? null : 1 - (double) methylated / calls;
    }

    /** Records that the reader passes on only cytosines of the wanted context. */
    public void contextChecked() {
        contextKnown = true;
    }

    /** Records that the rows were counted from reads, whose header gives these lengths. */
    public void alignedTo(Map<String, Integer> lengths) {
        allowStrandConflicts();
        contigLengths.putAll(lengths);
    }

    /** Records that errors in the reads may give a position a row for each strand. */
    public void allowStrandConflicts() {
        strandsMayConflict = true;
    }

    /** Records that several rows may each hold a part of one site's reads. */
    public void sumRows() {
        rowsAddUp = true;
    }

    /** See {@link #sumRows}. */
    public boolean rowsAddUp() {
        return rowsAddUp;
    }

    /** Records what to tell the user if the file turns out to have no site. */
    public void hint(String advice) {
        hint = "; " + advice;
    }

    /** The advice for a file without sites, as the end of a sentence; or nothing. */
    public String hint() {
        return hint;
    }

    /** Takes over the history of a store that is read again. */
    public void continueFrom(StoreInfo earlier) {
        this.earlier = earlier;
        inputs.addAll(earlier.inputs());
        rowsRead = earlier.rowsRead();
        dropped.putAll(earlier.dropped());
        conversionRate = earlier.conversionRate();
        mBias = earlier.mBias();
        contextKnown = true;
        if (earlier.strands() != StrandState.LOOKS_UNMERGED) {
            warnings.addAll(earlier.warnings());
        }
    }

    /** Records a contig's length. */
    public void contigLength(String contig, int length) {
        contigLengths.put(contig, length);
    }

    /** A contig's length; 0 if it is not known. */
    public int contigLength(String contig) {
        return contigLengths.getOrDefault(contig, 0);
    }

    /** See {@link #contextChecked}. */
    public boolean contextKnown() {
        return contextKnown;
    }

    /** See {@link #allowStrandConflicts}. */
    public boolean strandsMayConflict() {
        return strandsMayConflict;
    }

    /** Records that some reading options, by their {@link ReadingKeys}, do nothing to a file of this kind. */
    public void ignores(Collection<String> keys) {
        ignores(keys, "a file in the format " + inputs.get(0).format());
    }

    /** Records that some reading options do nothing to what the file holds. */
    public void ignores(Collection<String> keys, String content) {
        keys.forEach(key -> ignored.putIfAbsent(key, content));
    }

    /** The options less those that were ignored, with a warning that names any of those that was set. */
    private ReadOptions applied(ReadOptions options, StrandState strands) {
        Map<String, String> texts = ReadingKeys.encode(options);
        Map<String, String> defaults = ReadingKeys.encode(ReadOptions.DEFAULTS);
        Map<String, List<String>> byContent = texts.keySet().stream()
                .filter(key -> ignored.containsKey(key) && !Objects.equals(texts.get(key), defaults.get(key)))
                .collect(
                        Collectors.groupingBy(key -> ignored.getOrDefault(key, ""), TreeMap::new, Collectors.toList()));
        byContent.forEach((content, idle) -> {
            warn(idle.stream().map(ReadingKeys::flag).collect(Collectors.joining(", "))
                    + (idle.size() == 1 ? " has" : " have")
                    + " no effect on " + content
                    + (idle.contains(ReadingKeys.INVERTED) ? "; its counts are used as they are, not inverted" : ""));
            idle.forEach(texts::remove);
        });
        if (!options.mergeStrands()
                && strands != StrandState.SEPARATE
                && strands != StrandState.LOOKS_UNMERGED
                && Mark.of(options).motif().isCpg()) {
            warn("--no-merge-strands has no effect, as the file does not hold the strands apart");
            texts.remove(ReadingKeys.MERGE_STRANDS);
        }
        return ReadingKeys.decode(texts);
    }

    /** The description of the file's store, without its totals. */
    public StoreInfo describe(ReadOptions options, StrandState strands) {
        ReadOptions applied = earlier == null ? applied(options, strands) : options;

        return new StoreInfo(
                inputs,
                rowsRead,
                0,
                0,
                0,
                dropped,
                Mark.of(options).motif(),
                strands,
                conversionRate,
                List.copyOf(new LinkedHashSet<>(warnings)),
                earlier == null
                        ? new StoreOrigin(Version.current(), applied)
                        : earlier.origin().refinedWith(options),
                mBias);
    }
}
