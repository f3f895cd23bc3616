package org.evimeth.cli;

import java.io.PrintWriter;
import java.util.Locale;
import org.evimeth.io.Progress;

/** A bar that redraws itself on a terminal, and plain log lines anywhere else. */
final class ConsoleProgress implements Progress, AutoCloseable {
    private static final int BAR_WIDTH = 30;
    private static final long REDRAW_NANOS = 100_000_000L;
    private static final long LOG_NANOS = 30_000_000_000L;

    private final PrintWriter err;
    private final boolean quiet;
    private final boolean terminal;
    private final long began = System.nanoTime();
    private String stage = "";
    private long total;
    private long done;
    private long shown;

    /** When {@code quiet}, only warnings are printed. */
    ConsoleProgress(PrintWriter err, boolean quiet) {
        // Java 17 cannot tell whether standard error is a terminal, so the launcher says.
        this(err, quiet, Boolean.getBoolean("evimeth.terminal"));
    }

    ConsoleProgress(PrintWriter err, boolean quiet, boolean terminal) {
        this.err = err;
        this.quiet = quiet;
        this.terminal = terminal && !quiet;
    }

    @Override
    public synchronized void stage(String name, long units) {
        stage = name;
        total = units;
        done = 0;
        shown = System.nanoTime();
        if (terminal) {
            draw();
        } else {
            notice(name);
        }
    }

    @Override
    public synchronized void advance(long units) {
        done += units;
        long now = System.nanoTime();
        if (total > 0 && now - shown >= (terminal ? REDRAW_NANOS : LOG_NANOS)) {
            shown = now;
            if (terminal) {
                draw();
            } else {
                notice(stage + ": " + percent() + "%");
            }
        }
    }

    @Override
    public synchronized void notice(String message) {
        if (!quiet) {
            log(message);
        }
    }

    @Override
    public synchronized void warning(String message) {
        log("warning: " + message);
    }

    /** Removes the bar. */
    @Override
    public synchronized void close() {
        stage = "";
        draw();
    }

    private void log(String message) {
        err.println((terminal ? "\r\033[K" : "") + elapsed() + message);
        draw();
    }

    private void draw() {
        if (terminal) {
            int filled = (int) percent() * BAR_WIDTH / 100;
            String bar = " [" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + percent() + "%";
            err.print("\r\033[K" + (stage.isEmpty() ? "" : elapsed() + stage + (total > 0 ? bar : "")));
        }
        err.flush();
    }

    private long percent() {
        return total == 0 ? 0 : Math.min(100, 100 * done / total);
    }

    private String elapsed() {
        return String.format(Locale.ROOT, "[%6.1f s] ", (System.nanoTime() - began) / 1e9);
    }
}
