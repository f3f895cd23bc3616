package org.evimeth.option;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evimeth.io.UsageException;

/**
 * The kinds of file that a run writes.
 *
 * @param named those of them that were asked for by their own names
 */
public record OutputChoice(Set<OutputKind> kinds, Set<OutputKind> named) {
    private static final String WITHOUT = "no-";
    private static final Set<OutputKind> TRACKS = Set.of(OutputKind.BIGWIG, OutputKind.BIGBED, OutputKind.TRACK_BED);
    private static final Set<OutputKind> USUAL =
            Set.copyOf(EnumSet.complementOf(EnumSet.of(OutputKind.DMC_GZ, OutputKind.DMR_GZ)));

    /** What a run writes unless it is told otherwise. */
    public static final OutputChoice DEFAULT = new OutputChoice(USUAL, Set.of());

    /** Reads {@code --outputs} and {@code --no-tracks}, and refuses what cannot be written together. */
    public static OutputChoice of(OptionValues values) {
        String list = values.find(OutputOptions.OUTPUTS);
        OutputChoice asked = list == null ? DEFAULT : parse(list);
        if (!values.get(OutputOptions.NO_TRACKS)) {
            return asked;
        }
        if (values.find(OutputOptions.HUB) != null) {
            throw new UsageException("--hub needs the tracks that --no-tracks leaves out");
        }
        if (!Collections.disjoint(asked.named, TRACKS)) {
            throw new UsageException("--outputs names tracks, which --no-tracks leaves out");
        }
        return asked.without(TRACKS);
    }

    /**
     * Reads a list with commas: the kinds that it names, or the default ones if it names none, less those that follow
     * {@code no-}.
     */
    public static OutputChoice parse(String list) {
        Set<OutputKind> kinds = EnumSet.noneOf(OutputKind.class);
        Set<OutputKind> named = EnumSet.noneOf(OutputKind.class);
        Set<OutputKind> unwanted = EnumSet.noneOf(OutputKind.class);
        boolean namesAny = false;
        for (String item : list.toLowerCase(Locale.ROOT).split(",", -1)) {
            String word = item.strip();
            if (word.startsWith(WITHOUT)) {
                unwanted.addAll(meaning(word.substring(WITHOUT.length())));
            } else {
                namesAny = true;
                kinds.addAll(meaning(word));
                named.addAll(word.equals("default") ? Set.of() : meaning(word));
            }
        }
        if (list.toLowerCase(Locale.ROOT).contains(WITHOUT + "summary")) {
            throw new UsageException("--outputs cannot leave out the summary, by which a rerun knows this run's files");
        }
        return new OutputChoice(namesAny ? kinds : USUAL, named).without(unwanted);
    }

    /** Every word that a list may hold. */
    static List<String> words() {
        return Stream.concat(
                        Arrays.stream(OutputKind.values()).map(OutputKind::word),
                        Stream.of("summary", "tracks", "default"))
                .toList();
    }

    private static Set<OutputKind> meaning(String word) {
        return switch (word) {
            case "default" -> USUAL;
            case "tracks" -> TRACKS;
            case "summary" -> Set.of();
            default ->
                Set.of(Arrays.stream(OutputKind.values())
                        .filter(kind -> kind.word().equals(word))
                        .findFirst()
                        .orElseThrow(() -> new UsageException(
                                "unknown --outputs '" + word + "'; choose among " + String.join(", ", words()))));
        };
    }

    private OutputChoice without(Set<OutputKind> unwanted) {
        return new OutputChoice(less(kinds, unwanted), less(named, unwanted));
    }

    private static Set<OutputKind> less(Set<OutputKind> all, Set<OutputKind> some) {
        return all.stream().filter(kind -> !some.contains(kind)).collect(Collectors.toUnmodifiableSet());
    }

    /** Whether any of these is written. */
    public boolean has(OutputKind... any) {
        return Arrays.stream(any).anyMatch(kinds::contains);
    }

    /** Whether any track is written, and with it the IGV session. */
    public boolean hasTracks() {
        return !Collections.disjoint(kinds, TRACKS);
    }

    /** Whether a bigWig or bigBed is written. Only those have contig lengths, and can be in a hub. */
    public boolean hasBigFiles() {
        return has(OutputKind.BIGWIG, OutputKind.BIGBED);
    }
}
