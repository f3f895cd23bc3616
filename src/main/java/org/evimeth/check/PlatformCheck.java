package org.evimeth.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.evimeth.counts.Modification;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.formats.MatrixTable;
import org.evimeth.counts.store.ReadingKeys;
import org.evimeth.counts.store.StoreInfo;
import org.evimeth.study.Design;
import org.jspecify.annotations.Nullable;

/** Finds groups that were measured or read in different ways, which the tests would take for biology. */
final class PlatformCheck {
    /** Users write these from any platform's counts. */
    private static final Set<String> NEUTRAL = Set.of("bed", "table", MatrixTable.FORMAT, "dss", "dss-zero");

    /** The groups' shares of samples that have a property must differ by this much. */
    private static final double LEAST_GAP = 0.5;

    private final Design design;
    private final List<StoreInfo> stores;

    private PlatformCheck(Design design, List<StoreInfo> stores) {
        this.design = design;
        this.stores = stores;
    }

    /** The first of these that follows the groups, since each implies those after it: platform, format, options. */
    static List<String> findings(Design design, List<StoreInfo> stores) {
        PlatformCheck check = new PlatformCheck(design, stores);
        return check.split(PlatformCheck::measured)
                .map(sides -> "what is measured follows the groups: " + sides + "; sites with 5hmC will be called for"
                        + " that alone. Bisulphite and EM-seq read both, and so does --modification sum")
                .or(() -> check.split(PlatformCheck::producer)
                        .map(sides -> "the format follows the groups: " + sides
                                + "; a difference between the platforms or pipelines cannot be told from one between"
                                + " the groups"))
                .map(List::of)
                .orElseGet(check::options);
    }

    private List<String> options() {
        List<String> findings = new ArrayList<>();
        for (String key : ReadingKeys.OF_ALIGNMENTS) {
            split(store -> option(store, key))
                    .ifPresent(sides -> findings.add("the reading option " + key + " follows the groups: " + sides
                            + "; count all samples in one way"));
        }
        return findings;
    }

    /** Null where it is not known, and for other modifications than 5mC, which only one platform calls. */
    private static @Nullable String measured(StoreInfo store) {
        Modification modification = store.mark().modification();
        if (store.inputs().stream().allMatch(input -> NEUTRAL.contains(input.format()))
                || (modification != Modification.MC && modification != Modification.SUM)) {
            return null;
        }
        // Long reads call 5mC from the signal, apart from 5hmC. Conversion protects both alike.
        boolean direct = store.inputs().stream().allMatch(StoreInfo.Input::isFromLongReads);
        return direct && modification == Modification.MC ? "5mC alone" : "5mC with 5hmC";
    }

    /** Bismark's files all hold the same counts. */
    private static @Nullable String producer(StoreInfo store) {
        return store.inputs().isEmpty()
                ? null
                : store.inputs().stream()
                        .map(input -> input.format().replaceFirst("^(bismark|dss)-.*", "$1"))
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining(" and "));
    }

    /** Null for counts that were not made from reads here, with options that are not known. */
    private static @Nullable String option(StoreInfo store, String key) {
        ReadOptions reading = store.origin().reading();
        return reading == null
                        || store.inputs().stream()
                                .noneMatch(input -> input.format().endsWith("bam"))
                ? null
                : ReadingKeys.encode(reading).getOrDefault(key, "the default");
    }

    /** The two groups that differ in a property, in words. Samples for which it is null do not count. */
    private Optional<String> split(Function<StoreInfo, @Nullable String> property) {
        List<Optional<String>> values = stores.stream()
                .map(store -> Optional.ofNullable(property.apply(store)))
                .toList();
        return values.stream()
                .flatMap(Optional::stream)
                .distinct()
                .sorted()
                .flatMap(value -> GroupGap.find(
                        design,
                        sample -> values.get(sample)
                                .map(own -> own.equals(value) ? 1.0 : 0.0)
                                .orElse(Double.NaN),
                        LEAST_GAP)
                        .stream())
                .findFirst()
                .map(gap -> side(gap.high(), values) + " but " + side(gap.low(), values));
    }

    /** As in "modkit in 'a' (a1 and a2)", for the value that most of the group has. */
    private String side(String group, List<Optional<String>> values) {
        Map<String, List<Integer>> byValue = new TreeMap<>();
        for (int sample : design.members(group)) {
            values.get(sample)
                    .ifPresent(value -> byValue.computeIfAbsent(value, key -> new ArrayList<>())
                            .add(sample));
        }
        Map.Entry<String, List<Integer>> usual = Collections.max(
                byValue.entrySet(),
                Comparator.comparingInt(entry -> entry.getValue().size()));
        return usual.getKey() + " in '" + group + "' (" + Phrases.samples(design, usual.getValue(), sample -> "") + ")";
    }
}
