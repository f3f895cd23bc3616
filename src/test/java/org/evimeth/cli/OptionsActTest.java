package org.evimeth.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evimeth.MadeReads;
import org.evimeth.Run;
import org.evimeth.option.Options;
import org.evimeth.option.Section.Stage;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** For every option and every kind of input, a value other than the default changes a result or gives a message. */
class OptionsActTest {
    /** By option: its value, and then any further arguments that both runs need. An @ is the folder. */
    private static final Map<String, String> VALUES =
            """
            control treatment
            treatment control
            covariate batch
            omnibus
            predictor dose
            interaction batch
            interaction-reference b1 --interaction batch
            subject mouse
            contrasts pairs
            sample-column library
            group-column other
            count-matrix @absent
            aliases @aliases.txt --exclude other:1-105
            fdr 0.3
            fdr-method bh
            hidden-factors 10
            aligned-factor keep
            read-span long
            test fisher
            window 3
            min-depth 9
            max-depth 12
            min-samples 9
            min-delta 0.4
            min-sites 25
            regions @some.bed
            tiles 200
            intervals c:1-300
            exclude nowhere
            snps @some.bed
            spike-in c
            keep-spike-ins
            reference @genome.fa
            format modkit
            bed-columns methylated=5,unmethylated=6
            columns chrom=1,position=2,methylated=6,unmethylated=5
            context CHG
            motif ACA:1
            no-merge-strands
            modification 5hmC
            read-tag HP:1
            min-mapq 40
            min-base-quality 30
            duplicates keep
            ignore 5
            ignore-3prime 9
            ignore-r2 9
            ignore-3prime-r2 9
            keep-improper-pairs
            inverted
            min-probability 0.95
            annotate @some.bed
            gene-sets @sets.gmt
            chrom-sizes @genome.sizes
            hub hg38
            outputs dmr-gz
            no-tracks
            """.lines().collect(Collectors.toMap(line -> line.split(" ")[0], line -> line));

    private static final Map<String, List<Object>> BASELINES = new HashMap<>();

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeStudies() throws IOException {
        Path genome = MadeReads.reference(folder.resolve("genome.fa"));
        Files.writeString(folder.resolve("some.bed"), "c\t0\t105\tone\n");
        Files.writeString(folder.resolve("aliases.txt"), "c\tother\n");
        Files.writeString(folder.resolve("sets.gmt"), "set\t\tone\n");
        Files.writeString(folder.resolve("genome.sizes"), "c\t9000\n");
        for (String kind : List.of("cov", "bs.sam", "mod.sam")) {
            StringBuilder sheet = new StringBuilder("sample,library,group,other,batch,dose,mouse,file\n");
            for (int i = 0; i < 8; i++) {
                Path file = folder.resolve(i + "." + kind);
                switch (kind) {
                    case "bs.sam" -> MadeReads.bisulphite(file);
                    case "mod.sam" -> MadeReads.modified(file);
                    default ->
                        Run.ok(
                                "counts",
                                MadeReads.bisulphite(folder.resolve(i + ".sam")),
                                "--reference",
                                genome,
                                "-o",
                                file);
                }
                sheet.append("s%d,l%d,%s,%s,b%d,%d,m%d,%s\n"
                        .formatted(
                                i,
                                i,
                                i < 4 ? "control" : "treatment",
                                i % 3 == 0 ? "control" : "treatment",
                                i % 2,
                                i * i,
                                i / 2,
                                file));
            }
            Files.writeString(folder.resolve(kind + ".csv"), sheet);
        }
    }

    static Stream<Arguments> optionsAndInputs() {
        return Options.of(Stage.READ, Stage.FIT, Stage.WRITE).stream()
                .flatMap(option -> (Options.of(Stage.READ).contains(option)
                                ? Stream.of("cov", "bs.sam", "mod.sam")
                                : Stream.of("cov"))
                        .map(kind -> Arguments.of(option.name(), kind)));
    }

    @ParameterizedTest
    @MethodSource("optionsAndInputs")
    void anOptionActsOrSaysThatItDidNot(String option, String kind) throws IOException {
        assertThat(VALUES).as("a new option needs a value here").containsKey(option);
        List<String> words =
                List.of(VALUES.get(option).replace("@", folder + "/").split(" "));
        int own = Math.min(2, words.size());
        List<String> common = new ArrayList<>(words.subList(own, words.size()));
        common.addAll(List.of("--samples", folder.resolve(kind + ".csv").toString()));
        // Reads without call tags cannot be counted without it, so the plain run is then refused.
        if (kind.equals("bs.sam") && !option.equals("reference")) {
            common.addAll(List.of("--reference", folder.resolve("genome.fa").toString()));
        }
        List<String> changed = new ArrayList<>(common);
        changed.add("--" + option);
        changed.addAll(words.subList(1, own));
        if (!BASELINES.containsKey(common.toString())) {
            BASELINES.put(common.toString(), outcome(common));
        }
        assertThat(outcome(changed))
                .withFailMessage("--%s did nothing to %s", option, kind)
                .isNotEqualTo(BASELINES.get(common.toString()));
    }

    /** The warnings or the error, and every result. The files that repeat the options do not count. */
    private static List<Object> outcome(List<String> arguments) throws IOException {
        Path out = Files.createTempDirectory(folder, "run");
        Run run = Run.of(Stream.concat(Stream.of("call", "--quiet", "-o", out.resolve("x")), arguments.stream())
                .toArray());
        assertThat(run.status()).as(run.err()).isLessThan(3);
        List<Object> outcome = new ArrayList<>(List.of(run.err()));
        for (String name : new TreeSet<>(List.of(out.toFile().list()))) {
            if (!name.matches(".*(summary.json|html|xlsx)")) {
                outcome.add(name + Arrays.hashCode(Files.readAllBytes(out.resolve(name))));
            }
        }
        return outcome;
    }
}
