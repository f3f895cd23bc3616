package org.evimeth.call;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.evimeth.Run;
import org.evimeth.output.Table;

/** Small studies made in the tests, and the results of calling them. */
final class Studies {
    private Studies() {}

    /** The outputs of one run. */
    record Result(Path prefix, String log) {
        Path file(String suffix) {
            return Path.of(prefix + suffix);
        }

        Table table(String suffix) {
            try {
                return Table.read(file(suffix));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        Table sites() {
            return table(".sites.tsv.gz");
        }

        Table regions() {
            return table(".regions.tsv.gz");
        }

        JsonObject summary(String... keys) {
            try {
                JsonObject object = JsonParser.parseString(Files.readString(file(".summary.json")))
                        .getAsJsonObject();
                for (String key : keys) {
                    object = object.getAsJsonObject(key);
                }
                return object;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        int dmcs() {
            return summary("sites").get("called").getAsInt();
        }

        int dmrs() {
            return summary("regions").get("called").getAsInt();
        }

        int passing(String test) {
            return summary("sites", "calls_by_test").get(test).getAsInt();
        }
    }

    static double[] numbers(Table table, String column) {
        return table.column(column).stream()
                .mapToDouble(cell -> cell.equals("NA") ? Double.NaN : Double.parseDouble(cell))
                .toArray();
    }

    /** Runs {@code call} without tracks, under a fresh prefix in the folder. */
    static Result call(Path folder, Object... options) {
        try {
            Path prefix = Files.createTempDirectory(folder, "run").resolve("out");
            List<Object> args = new ArrayList<>(List.of("call", "--no-tracks", "--output", prefix));
            args.addAll(List.of(options));
            return new Result(prefix, Run.ok(args.toArray()).err());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs {@code call} on two lists of files. */
    static Result call(Path folder, List<Path> control, List<Path> treatment, Object... options) {
        List<Object> args = new ArrayList<>(List.of(options));
        control.forEach(file -> args.addAll(List.of("--control-file", file)));
        treatment.forEach(file -> args.addAll(List.of("--treatment-file", file)));
        return call(folder, args.toArray());
    }

    static Path write(Path file, String... lines) {
        try {
            return Files.write(file, List.of(lines));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A row of a coverage file, at a 1-based position. */
    static String row(String contig, int position, int methylated, int depth) {
        return contig + "\t" + position + "\t" + position + "\t" + 100.0 * methylated / depth + "\t" + methylated + "\t"
                + (depth - methylated);
    }

    /** Binomial counts at sites 50 bases apart on chr1, with every read counted {@code copies} times. */
    static Path binomial(Path file, int sites, int depth, int copies, IntToDoubleFunction level) {
        Random random = new Random(file.getFileName().toString().hashCode() * 7919L);
        String[] rows = new String[sites];
        for (int site = 0; site < sites; site++) {
            int methylated = 0;
            for (int read = 0; read < depth; read++) {
                methylated += random.nextDouble() < level.applyAsDouble(site) ? 1 : 0;
            }
            rows[site] = row("chr1", 50 * site + 1, copies * methylated, copies * depth);
        }
        return write(file, rows);
    }

    /** Several such samples, named after their group. */
    static List<Path> binomial(
            Path folder, String group, int samples, int sites, int depth, IntToDoubleFunction level) {
        List<Path> files = new ArrayList<>();
        for (int sample = 0; sample < samples; sample++) {
            files.add(binomial(folder.resolve(group + sample + ".cov"), sites, depth, 1, level));
        }
        return files;
    }
}
