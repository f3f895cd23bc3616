package org.evimeth.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListSet;
import org.evimeth.counts.store.StoreInfo;
import org.evimeth.io.Progress;

/** Holds back the warnings about files, to say once what holds for several. Everything else passes at once. */
public final class RepeatedWarnings implements Progress {
    private static final String AFTER_FILE = ": ";

    private final Progress listener;
    private final Set<String> held = new ConcurrentSkipListSet<>();

    /** Warnings reach the listener at {@link #flush}. */
    public RepeatedWarnings(Progress listener) {
        this.listener = listener;
    }

    /** Joins the warnings that differ only in their file, their numbers and their examples. */
    public static List<String> merged(Collection<String> warnings) {
        Map<String, List<String>> byKind = new LinkedHashMap<>();
        for (String warning : new TreeSet<>(warnings)) {
            String kind =
                    warning.contains(AFTER_FILE) ? problem(warning).replaceAll("(;|, such as).*|[\\d.]+", "") : warning;
            byKind.computeIfAbsent(kind, key -> new ArrayList<>()).add(warning);
        }
        return byKind.values().stream()
                .map(alike -> alike.size() == 1 ? alike.get(0) : joined(alike))
                .toList();
    }

    /** The merged warnings of some stores. */
    public static List<String> of(List<StoreInfo> stores) {
        return merged(
                stores.stream().flatMap(store -> store.warnings().stream()).toList());
    }

    private static String joined(List<String> alike) {
        List<String> files = alike.stream()
                .map(warning -> warning.substring(0, warning.indexOf(AFTER_FILE)))
                .toList();
        boolean same = alike.stream().map(RepeatedWarnings::problem).distinct().count() == 1;
        return alike.get(0) + ". The " + (same ? "same" : "like") + " holds for "
                + Phrases.list(files.subList(1, files.size()));
    }

    private static String problem(String warning) {
        return warning.substring(warning.indexOf(AFTER_FILE) + AFTER_FILE.length());
    }

    /** Passes on the warnings so far. */
    public void flush() {
        merged(held).forEach(listener::warning);
        held.clear();
    }

    @Override
    public void stage(String name, long total) {
        listener.stage(name, total);
    }

    @Override
    public void advance(long units) {
        listener.advance(units);
    }

    @Override
    public void notice(String message) {
        listener.notice(message);
    }

    @Override
    public void warning(String message) {
        held.add(message);
    }
}
