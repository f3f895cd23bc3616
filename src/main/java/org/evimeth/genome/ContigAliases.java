package org.evimeth.genome;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.evimeth.io.Progress;
import org.jspecify.annotations.Nullable;

/**
 * The names that one sequence has at different providers, beyond the spellings that {@link ContigNames#key} equates.
 * They are no equivalence: {@code 1} is both {@code NC_000001.10} and {@code NC_000001.11}, which are not each other.
 */
public final class ContigAliases {
    /** The accessions of human and mouse chromosomes. */
    public static final ContigAliases KNOWN = new ContigAliases(null, Accessions.all());

    /** The end of a warning that a file shares no contig with the samples. */
    public static final String ADVICE = ". If only the names differ, give --aliases";

    /**
     * The names of one sequence.
     *
     * @param assembly for messages; or empty
     */
    record Names(List<String> names, String assembly) {}

    private final @Nullable Path file;
    private final Map<String, List<Names>> byKey = new HashMap<>();

    private ContigAliases(@Nullable Path file, List<Names> sequences) {
        this.file = file;
        for (Names sequence : sequences) {
            sequence.names.stream()
                    .map(ContigNames::key)
                    .distinct()
                    .forEach(key -> byKey.computeIfAbsent(key, unused -> new ArrayList<>(1))
                            .add(sequence));
        }
    }

    /** Those of a file, which come before the known ones; or the known ones alone. */
    public static ContigAliases of(@Nullable Path file) {
        return file == null ? KNOWN : new ContigAliases(file, AliasFile.read(file));
    }

    /** Translates into these names. */
    public ContigMatch into(Stream<String> contigs) {
        return new ContigMatch(file == null ? List.of(this) : List.of(this, KNOWN), contigs);
    }

    /** Warns if the user's file is of other contigs than the samples'. */
    public void warnIfForeign(Stream<String> contigs, Progress progress) {
        if (file != null
                && contigs.allMatch(contig -> sequences(ContigNames.key(contig)).isEmpty())) {
            progress.warning("--aliases has no effect, as " + file + " names none of the samples' contigs");
        }
    }

    /** The sequences that have a name with this key. */
    List<Names> sequences(String key) {
        return byKey.getOrDefault(key, List.of());
    }
}
