package org.evimeth.counts.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.evimeth.counts.Ingested;
import org.evimeth.counts.ReadOptions;
import org.evimeth.genome.Context;
import org.evimeth.io.InputException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fast paths against the parsers, which alone read a line that ends in a space. */
class CleanRowsTest {
    private static final int ROWS = 700;
    private static final int PREVIEWED = 400;
    private static final int[] FIRST_POSITIONS = {1, 98_000, 99_998_000, 199_998_000, 2_147_000_000};
    private static final String[] CONTEXTS = {"CG\tCGA", "CHG\tCAG", "CHH\tCTT"};
    private static final String SLIPS = "\t 09+-.GHc#\"";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "bismark-report,CG",
        "bismark-report,CHG",
        "bismark-zero-report,CHH",
        "bismark-cov,CG",
        "bismark-zero-cov,CG"
    })
    void theyGiveTheSameSitesTalliesAndErrors(String format, Context context) throws IOException {
        int refused = 0;
        for (int seed = 0; seed < 120; seed++) {
            Random random = new Random(seed);
            List<String> rows = rows(format, random);
            if (seed % 4 > 0) {
                int row = random.nextInt(PREVIEWED + 10, ROWS);
                rows.set(row, withSlip(rows.get(row), random));
            }
            String ending = random.nextBoolean() ? "\n" : "\r\n";
            List<?> parsed = read(rows, " " + ending, format, context);
            assertThat(read(rows, ending, format, context)).as("seed %d", seed).isEqualTo(parsed);
            refused += parsed.size() == 1 ? 1 : 0;
        }
        assertThat(refused).isBetween(10, 90);
    }

    private static List<String> rows(String format, Random random) {
        List<String> rows = new ArrayList<>();
        String contig = random.nextBoolean() ? "1" : "a_long_scaffold_name";
        int position = FIRST_POSITIONS[random.nextInt(FIRST_POSITIONS.length)];
        for (int row = 0; row < ROWS; row++) {
            position += random.nextInt(2, 6);
            int methylated = count(random);
            int other = count(random);
            String counts = methylated + "\t" + other;
            String rest = format.endsWith("report")
                    ? (random.nextBoolean() ? "+\t" : "-\t") + counts + "\t" + CONTEXTS[random.nextInt(3)]
                    : (position + (format.contains("zero") ? 1 : 0)) + "\t"
                            + 100f * methylated / Math.max(1, methylated + other) + "\t" + counts;
            rows.add(contig + (row < ROWS - 30 ? "\t" : "0\t") + position + "\t" + rest);
        }
        return rows;
    }

    private static int count(Random random) {
        return random.nextInt(50) == 0 ? random.nextInt(30_000) : random.nextInt(3) * random.nextInt(8);
    }

    /** One character is changed, added or lost. */
    private static String withSlip(String row, Random random) {
        int at = random.nextInt(row.length());
        int kind = random.nextInt(3);
        String slip = kind == 0 ? "" : String.valueOf(SLIPS.charAt(random.nextInt(SLIPS.length())));
        return row.substring(0, at) + slip + row.substring(kind == 1 ? at : at + 1);
    }

    private List<?> read(List<String> rows, String ending, String format, Context context) throws IOException {
        Path file = Files.writeString(folder.resolve("counts"), String.join(ending, rows) + ending);
        try {
            Ingested read = Ingested.of(ReadOptions.builder().format(format).context(context), file);
            return Arrays.asList(
                    read.sites(),
                    read.info().dropped(),
                    read.info().conversionRate(),
                    read.info().inputs());
        } catch (InputException e) {
            return List.of(e.getMessage());
        }
    }
}
