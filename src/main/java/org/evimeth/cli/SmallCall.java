package org.evimeth.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.evimeth.study.SampleSheet;

/**
 * Tells the launcher whether a call is on so little input that it will end before the optimising compiler has paid for
 * itself. That compiler can only be turned off before a JVM starts, so this runs in a brief one of its own.
 */
final class SmallCall {
    private static final long MOST_BYTES = 25_000_000;
    private static final long MOST_SHEET_BYTES = 1 << 16;

    private SmallCall() {}

    /** Prints {@code small} or {@code large} for the arguments of evimeth. */
    public static void main(String[] args) {
        System.out.println(isSmall(args) ? "small" : "large");
    }

    /** Anything unclear counts as large, since only speed depends on the answer. No pipe is read. */
    static boolean isSmall(String... args) {
        List<Path> files = new ArrayList<>();
        try {
            for (int i = 0; i < args.length; i++) {
                int equals = args[i].indexOf('=');
                String name = equals < 0 ? args[i] : args[i].substring(0, equals);
                String value = equals >= 0 ? args[i].substring(equals + 1) : i + 1 < args.length ? args[i + 1] : "";
                if (name.startsWith("@")) {
                    return false;
                } else if (name.equals("--control-file") || name.equals("--treatment-file")) {
                    files.add(Path.of(value));
                } else if (name.equals("--samples")) {
                    Path sheet = Path.of(value);
                    if (bytes(List.of(sheet)) > MOST_SHEET_BYTES) {
                        return false;
                    }
                    files.addAll(SampleSheet.readUngrouped(sheet).files());
                }
            }
        } catch (RuntimeException leftToTheCall) {
            return false;
        }
        return !files.isEmpty() && bytes(files) < MOST_BYTES;
    }

    private static long bytes(List<Path> files) {
        long sum = 0;
        for (Path file : files) {
            // A link under /dev, such as standard input, may share its place in the file with the call that follows.
            sum += Files.isRegularFile(file) && !file.startsWith("/dev")
                    ? file.toFile().length()
                    : MOST_BYTES;
        }
        return sum;
    }
}
