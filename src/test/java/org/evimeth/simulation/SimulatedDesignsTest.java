package org.evimeth.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.evimeth.Run;
import org.evimeth.output.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Deeply sequenced studies of each design show the effects that their truth files state. */
class SimulatedDesignsTest {
    private static final String EXACT = "--regional-sd 0 --site-sd 0 --effect-density 4 ";

    @TempDir
    Path folder;

    private void simulate(String options) {
        String[] words = ("simulate --contigs 1 --sites 4000 --depth 1000000 " + options + " --output -").split(" ");
        words[words.length - 1] = folder.toString();
        Run.ok((Object[]) words);
    }

    private NavigableMap<Integer, Double> levels(String sample) throws IOException {
        NavigableMap<Integer, Double> levels = new TreeMap<>();
        try (InputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve(sample + ".cov.gz")))) {
            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split("\t"))
                    .forEach(row -> levels.put(Integer.parseInt(row[1]) - 1, Double.parseDouble(row[3]) / 100));
        }
        return levels;
    }

    /** One sample minus another in each planted region, summed and divided by the number of changed CpGs. */
    private double[] differences(Table planted, String later, String earlier) throws IOException {
        NavigableMap<Integer, Double> one = levels(later);
        NavigableMap<Integer, Double> other = levels(earlier);
        return planted.rows().stream()
                .map(line -> line.split("\t"))
                .mapToDouble(row -> one.subMap(Integer.parseInt(row[1]), Integer.parseInt(row[2])).entrySet().stream()
                                .mapToDouble(site -> site.getValue() - other.get(site.getKey()))
                                .sum()
                        / Integer.parseInt(row[6]))
                .toArray();
    }

    /** The stated effects times a factor; 0 for those of the terms that are left out. */
    private static double[] stated(Table planted, double factor, String... leftOut) {
        assertThat(planted.rows()).hasSizeGreaterThan(10);
        return IntStream.range(0, planted.rows().size())
                .mapToDouble(i -> List.of(leftOut)
                                .contains(planted.column("group").get(i))
                        ? 0
                        : factor * Double.parseDouble(planted.column("delta").get(i)))
                .toArray();
    }

    private void check(Table planted, String later, String earlier, double[] expected) throws IOException {
        assertThat(differences(planted, later, earlier)).containsExactly(expected, within(0.004));
    }

    private double distance(String sample, String another) throws IOException {
        NavigableMap<Integer, Double> other = levels(another);
        return levels(sample).entrySet().stream()
                .mapToDouble(site -> Math.abs(site.getValue() - other.get(site.getKey())))
                .average()
                .orElseThrow();
    }

    private List<String> sheet() throws IOException {
        return Files.readAllLines(folder.resolve("samples.csv"));
    }

    @Test
    void aTrendGrowsByItsDeltaForEachUnit() throws IOException {
        simulate(EXACT + "--design trend --replicates 1,1,1,1");
        assertThat(sheet()).startsWith("sample,dose,file").endsWith("dose3_1,3,dose3_1.cov.gz");
        Table truth = Table.read(folder.resolve("truth.bed"));
        for (int dose = 1; dose <= 3; dose++) {
            check(truth, "dose" + dose + "_1", "dose0_1", stated(truth, dose));
        }
    }

    @Test
    void onlyInteractionsDifferBetweenTheStrains() throws IOException {
        simulate(EXACT + "--design interaction --replicates 1,1 --main-effect-density 4");
        assertThat(sheet())
                .startsWith("sample,group,file,strain")
                .endsWith("treatment_B_1,treatment,treatment_B_1.cov.gz,B");
        Table truth = Table.read(folder.resolve("truth.bed"));
        check(truth, "treatment_A_1", "control_A_1", stated(truth, 0));
        check(truth, "treatment_B_1", "control_B_1", stated(truth, 1));

        Table main = Table.read(folder.resolve("main_effects.bed"));
        assertThat(main.column("group")).contains("treatment", "strain", "both");
        check(main, "treatment_A_1", "control_A_1", stated(main, 1, "strain"));
        check(main, "treatment_B_1", "control_B_1", stated(main, 1, "strain"));
        check(main, "control_B_1", "control_A_1", stated(main, 1, "treatment"));
    }

    @Test
    void repeatsShareTheirSubject() throws IOException {
        simulate("--null --replicates 2,2 --repeats 2");
        assertThat(sheet()).hasSize(9).endsWith("treatment_2_2,treatment,treatment_2_2.cov.gz,s4");
        assertThat(distance("control_1_1", "treatment_1_1")).isGreaterThan(2 * distance("control_1_1", "control_1_2"));
    }

    @Test
    void pairedSubjectsMayRespondDifferently() throws IOException {
        simulate("--null --replicates 2,2 --repeats 2 --paired --response-sd 0.4 --pair-sd 1");
        assertThat(sheet()).hasSize(9).endsWith("treatment_2_2,treatment,treatment_2_2.cov.gz,s2");
        assertThat(distance("control_1_1", "treatment_1_1"))
                .isBetween(1.4 * distance("control_1_1", "control_1_2"), distance("control_1_1", "control_2_1") / 1.4);
    }

    @Test
    void anInteractionHasTwoGroups() {
        Simulation.Builder study =
                Simulation.builder().design(StudyKind.INTERACTION).replicates(2, 2, 2);
        assertThatThrownBy(study::build).hasMessageContaining("two --replicates");
    }
}
