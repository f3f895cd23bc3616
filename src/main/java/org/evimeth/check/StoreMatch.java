package org.evimeth.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.store.StoreInfo;
import org.evimeth.io.InputException;
import org.evimeth.io.Progress;
import org.evimeth.io.ReadTag;
import org.evimeth.io.UsageException;
import org.evimeth.study.Sample;
import org.evimeth.study.SampleSheet;
import org.evimeth.study.SheetColumns;

/** Tells which count store is which sample's, by the names of the files that it was read from, or else by its own. */
public final class StoreMatch {
    private StoreMatch() {}

    /**
     * For each of a sheet's samples, the index of its store. Samples that no store names keep the order of the stores.
     *
     * @param files the stores, which {@code stores} describe
     */
    public static List<Integer> order(SampleSheet sheet, List<Path> files, List<StoreInfo> stores, Progress progress) {
        List<Sample> samples = sheet.samples();
        if (files.size() != samples.size()) {
            throw new UsageException(
                    "--counts gives " + files.size() + " stores, but the sheet has " + samples.size() + " samples");
        }
        Map<String, List<Integer>> bySource = new HashMap<>();
        for (int store = 0; store < files.size(); store++) {
            for (String source : sources(files.get(store), stores.get(store))) {
                bySource.computeIfAbsent(source, key -> new ArrayList<>()).add(store);
            }
        }
        Map<String, List<Integer>> byColumn = new HashMap<>();
        for (int store = 0; store < files.size(); store++) {
            for (StoreInfo.Input input : stores.get(store).inputs()) {
                byColumn.computeIfAbsent(input.sample().orElse(""), key -> new ArrayList<>())
                        .add(store);
            }
        }
        Map<String, List<Integer>> byName = IntStream.range(0, files.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        store -> String.valueOf(files.get(store).getFileName())));
        int[] order = new int[samples.size()];
        TreeSet<Integer> free = IntStream.range(0, order.length).boxed().collect(Collectors.toCollection(TreeSet::new));
        List<Integer> unnamed = new ArrayList<>();
        for (int sample = 0; sample < order.length; sample++) {
            Stream<String> names = samples.get(sample).files().stream().map(file -> String.valueOf(file.getFileName()));
            String tag = samples.get(sample)
                    .readTag()
                    .map(ReadTag::parse)
                    .map(ReadTag::toString)
                    .orElse("");
            List<Integer> candidates = SheetColumns.lacksFile(samples.get(sample))
                    ? byName.getOrDefault(samples.get(sample).name() + ".evc", List.of())
                    : bySource.getOrDefault(source(names, tag), List.of());
            // A store from a table of all samples says whose it is.
            candidates = byColumn.getOrDefault(samples.get(sample).name(), candidates);
            if (candidates.size() > 1) {
                candidates = byName.getOrDefault(samples.get(sample).name() + ".evc", List.of()).stream()
                        .filter(candidates::contains)
                        .toList();
            }
            order[sample] = candidates.size() == 1 ? candidates.get(0) : -1;
            if (!free.remove(order[sample])) {
                unnamed.add(sample);
            }
        }
        unnamed.forEach(sample -> order[sample] = Objects.requireNonNull(free.pollFirst()));
        for (int sample : unnamed) {
            Optional<String> owner = stores.get(order[sample]).inputs().stream()
                    .flatMap(input -> input.sample().stream())
                    .findFirst();
            if (owner.isPresent() && !owner.get().equals(samples.get(sample).name())) {
                throw new InputException(
                        files.get(order[sample]),
                        "it holds the sample '" + owner.get() + "' of a table, and no store holds '"
                                + samples.get(sample).name() + "'");
            }
        }
        if (IntStream.range(0, order.length).anyMatch(sample -> order[sample] != sample)) {
            progress.notice(
                    "The stores are not in the sheet's order; they were matched by the files that they were read from");
        }
        if (!unnamed.isEmpty()) {
            progress.warning("neither the stores' sources nor their names show whose they are, so the order of --counts"
                    + " decides for "
                    + Phrases.list(unnamed.stream()
                            .map(sample -> "'" + samples.get(sample).name() + "' ("
                                    + files.get(order[sample]).getFileName() + ")")
                            .toList()));
        }
        return Arrays.stream(order).boxed().toList();
    }

    /** A sheet may name the files that a store was read from, or the store itself. */
    private static Set<String> sources(Path file, StoreInfo store) {
        ReadOptions reading = store.origin().reading();
        String tag = reading == null ? "" : Objects.requireNonNullElse(reading.readTag(), "");
        String own = String.valueOf(file.getFileName());
        Stream<String> read = store.inputs().stream().map(StoreInfo.Input::file);
        return new HashSet<>(List.of(source(read, tag), source(Stream.of(own), tag), source(Stream.of(own), "")));
    }

    /** Workflow engines replace some characters when they stage a file, so those all count alike. */
    private static String source(Stream<String> names, String tag) {
        return names.map(name -> name.replaceAll("[$*?\\[\\]{}\\p{Cntrl}]", "_"))
                .sorted()
                .collect(Collectors.joining("/", "", "//" + tag));
    }
}
