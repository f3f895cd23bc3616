package org.evimeth.call;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.evimeth.call.Studies.call;
import static org.evimeth.call.Studies.numbers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.evimeth.call.Studies.Result;
import org.evimeth.output.Table;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code adjusted_delta} under each design, against {@code lm} in {@code test-resources/r/designs/reference.R}. */
class EffectsInRTest {
    private static final Path REFERENCE = Path.of("test-resources/r/designs");

    /** Tolerances are shares of the effects' standard deviation. Summed repeats weigh a little more than one sample. */
    @ParameterizedTest
    @CsvSource({
        "covariate, --covariate age, 0.005",
        "paired, --covariate pair, 0.005",
        "trend, --predictor dose --covariate age, 0.005",
        "interaction, --interaction strain, 0.005",
        "between, --subject animal, 0.05",
        "within, --subject patient, 0.05"
    })
    void theEffectsMatch(String design, String options, double tolerance, @TempDir Path folder) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of(options.split(" ")));
        arguments.addAll(List.of("--samples", REFERENCE.resolve("samples.csv")));
        arguments.addAll(List.of("--regions", REFERENCE.resolve("regions.bed")));
        Result result = call(folder, arguments.toArray());

        double[] regions = expected("expected_regions.tsv", design);
        assertThat(numbers(result.regions(), "adjusted_delta"))
                .containsExactly(regions, within(tolerance * Math.sqrt(StatUtils.variance(regions))));

        // At a site the samples are weighted by their fitted noise, which lm does not know.
        double[] sites = numbers(result.sites(), "adjusted_delta");
        double[] unweighted = expected("expected_sites.tsv", design);
        assertThat(sites).hasSameSizeAs(unweighted);
        SimpleRegression line = new SimpleRegression();
        for (int site = 0; site < sites.length; site++) {
            line.addData(unweighted[site], sites[site]);
        }
        assertThat(line.getR()).isGreaterThan(0.9);
        assertThat(line.getSlope()).isCloseTo(1, within(0.15));
    }

    private static double[] expected(String file, String design) throws IOException {
        List<String> lines = Files.readAllLines(REFERENCE.resolve(file));
        return numbers(new Table(List.of(lines.get(0).split("\t")), lines.subList(1, lines.size())), design);
    }
}
