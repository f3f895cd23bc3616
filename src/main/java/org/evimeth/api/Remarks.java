package org.evimeth.api;

import java.util.List;
import java.util.TreeSet;
import org.evimeth.io.Progress;

/** Passes progress on, and keeps the warnings for the summary. */
final class Remarks implements Progress {
    private final Progress listener;
    private final TreeSet<String> warnings = new TreeSet<>();

    Remarks(Progress listener) {
        this.listener = listener;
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
    public synchronized void warning(String message) {
        if (warnings.add(message)) {
            listener.warning(message);
        }
    }

    /** Passes on a warning about the machine, which the outputs must not depend on. */
    void warnWithoutKeeping(String message) {
        listener.warning(message);
    }

    /** Keeps warnings that were passed on earlier. */
    synchronized void recall(List<String> earlier) {
        warnings.addAll(earlier);
    }

    /** Sorted, since threads raise them in no fixed order. */
    synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }
}
