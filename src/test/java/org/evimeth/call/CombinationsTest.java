package org.evimeth.call;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evimeth.Run;
import org.evimeth.call.Studies.Result;
import org.evimeth.output.Table;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random designs under random options: every level is that of the raw counts, and every label follows its effect. */
class CombinationsTest {
    private static final int CLUSTERS = 40;
    private static final double PRINTED = 6e-4;

    @TempDir
    Path folder;

    private final MadeSheet study = new MadeSheet();
    private final List<Object> options = new ArrayList<>();
    private Random random;
    private List<String> groups;
    private double[][] truth;
    private double[][] slope;
    private boolean interaction;
    private int minDepth = 1;
    private static int calls;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("designs", 40));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void levelsAndLabelsAreThoseOfTheNamedGroups(int seed) throws IOException {
        random = new Random(new SplittableRandom(seed).nextLong());
        Path sheet = drawStudy();
        drawOptions();
        Path prefix = folder.resolve("out/x");
        if (random.nextInt(3) == 0) {
            runInStages(sheet, prefix);
        } else {
            run(List.of("call", "--samples", sheet, "--no-tracks", "-o", prefix), options);
        }
        Result result = new Result(prefix, "");
        check(result);
        for (JsonElement compared : result.summary().getAsJsonArray("contrasts")) {
            check(new Result(
                    Path.of(prefix + "."
                            + compared.getAsJsonObject().get("name").getAsString()),
                    ""));
        }
    }

    @AfterAll
    static void thereWereLabelsToCheck() {
        assertThat(calls).isGreaterThan(1000);
    }

    private Path drawStudy() throws IOException {
        List<String> names = new ArrayList<>(List.of("wt", "ko", "B10", "B2"));
        Collections.shuffle(names, random);
        groups = names.subList(0, 2 + random.nextInt(3));
        boolean within = random.nextBoolean();
        for (String group : groups) {
            for (int subject = 0; subject < 3; subject++) {
                for (int day : new int[] {0, 1, 3}) {
                    for (int repeat = random.nextInt(4) == 0 ? 0 : 1; repeat < 2; repeat++) {
                        study.add(
                                "strain",
                                group,
                                "mouse",
                                (within ? "" : group) + subject,
                                "day",
                                day,
                                "late",
                                day > 0 ? "yes" : "no",
                                "batch",
                                "b" + random.nextInt(2),
                                "weight",
                                20 + random.nextDouble());
                    }
                }
            }
        }
        Collections.shuffle(study.rows, random);
        truth = new double[groups.size()][];
        slope = new double[groups.size()][];
        Arrays.setAll(
                truth,
                group -> IntStream.range(0, CLUSTERS)
                        .mapToDouble(cluster -> cluster % 10 == 0 ? random.nextDouble(0.1, 0.9) : 0.5)
                        .toArray());
        Arrays.setAll(
                slope,
                group -> IntStream.range(0, CLUSTERS)
                        .mapToDouble(cluster -> cluster % 10 == 5 ? random.nextDouble(-0.15, 0.15) : 0)
                        .toArray());
        interaction = !(groups.size() > 2 && !within) && random.nextInt(3) == 0;
        if (random.nextBoolean() && (within || !interaction || groups.size() == 2)) {
            options.addAll(List.of("--subject", "mouse"));
        }
        return study.write(folder, random, CLUSTERS, 10, (row, cluster) -> {
            int group = groups.indexOf(row.get("strain"));
            return truth[group][cluster] + slope[group][cluster] * Integer.parseInt(row.get("day"));
        });
    }

    private void drawOptions() {
        options.addAll(List.of("--group-column", "strain"));
        List<String> pair = List.of("--control", groups.get(groups.size() - 1), "--treatment", groups.get(0));
        if (interaction) {
            options.addAll(pair);
            options.add("--interaction");
            options.addAll(oneOf(
                    List.of("late"),
                    List.of("late", "--interaction-reference", "yes"),
                    List.of("day:numeric"),
                    List.of("day:factor")));
        } else if (groups.size() == 2) {
            options.addAll(pair);
        } else {
            options.addAll(oneOf(
                    pair,
                    List.of("--omnibus"),
                    Stream.concat(pair.stream(), Stream.of("--omnibus")).toList(),
                    List.of("--contrasts", "pairs"),
                    List.of("--contrasts", "rest"),
                    List.of("--contrasts", "control", "--control", groups.get(1))));
        }
        options.addAll(oneOf(List.of(), List.of("--covariate", "weight"), List.of("--covariate", "batch")));
        options.addAll(oneOf(List.of(), List.of(), List.of("--tiles", 3000)));
        options.addAll(oneOf(
                List.of(),
                List.of("--min-delta", 0.02),
                List.of("--fdr-method", "ebh"),
                List.of("--fdr-method", "bh")));
        minDepth = 1 + random.nextInt(3);
        options.addAll(List.of("--min-depth", minDepth));
    }

    private List<?> oneOf(List<?>... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static void run(List<?>... parts) {
        Run.ok(Stream.of(parts).flatMap(List::stream).toArray());
    }

    /** The stores are given in another order than the sheet's. */
    private void runInStages(Path sheet, Path prefix) {
        List<Object> counts = new ArrayList<>();
        for (Map<String, String> row : study.rows) {
            counts.add(folder.resolve(row.get("sample") + ".evc"));
            Run.ok("counts", folder.resolve(row.get("file")), "-o", counts.get(counts.size() - 1));
        }
        Collections.shuffle(counts, random);
        counts.add(0, "--counts");
        Path model = folder.resolve("m.evm");
        run(List.of("fit", "--samples", sheet, "-o", model), options, counts);
        for (int shard = 1; shard <= 2; shard++) {
            run(
                    List.of(
                            "scan",
                            "--model",
                            model,
                            "--shard",
                            shard,
                            "--shards",
                            2,
                            "-o",
                            folder.resolve(shard + ".evs")),
                    counts);
        }
        run(
                List.of(
                        "gather",
                        folder.resolve("1.evs"),
                        folder.resolve("2.evs"),
                        "--model",
                        model,
                        "--no-tracks",
                        "-o",
                        prefix),
                counts);
    }

    private void check(Result result) {
        JsonObject summary = result.summary();
        String control = summary.get("control").isJsonNull()
                ? null
                : summary.get("control").getAsString();
        String treatment = control == null ? null : summary.get("treatment").getAsString();
        Set<Integer> tested =
                result.sites().column("start").stream().map(Integer::valueOf).collect(Collectors.toSet());
        for (String suffix : List.of(".sites.tsv.gz", ".regions.tsv.gz", ".dmr.bed", ".dmc.bed")) {
            Table table = result.table(suffix);
            for (String line : table.rows()) {
                Map<String, String> row = new HashMap<>();
                String[] cells = line.split("\t");
                IntStream.range(0, cells.length)
                        .forEach(i -> row.put(table.columns().get(i), cells[i]));
                int start = Integer.parseInt(row.get("start"));
                int end = Integer.parseInt(row.get("end"));
                int[] sites = IntStream.range(0, MadeSheet.CLUSTER)
                        .map(site -> MadeSheet.clusterAt(start) * MadeSheet.CLUSTER + site)
                        .filter(site -> MadeSheet.position(site) >= start
                                && MadeSheet.position(site) < end
                                && tested.contains(MadeSheet.position(site)))
                        .toArray();
                checkLevels(row, sites, control, treatment);
                if (row.containsKey("direction")) {
                    calls++;
                    checkLabel(row, control, treatment, suffix.equals(".dmr.bed"));
                }
            }
        }
    }

    private void checkLevels(Map<String, String> row, int[] sites, String control, String treatment) {
        DoubleSummaryStatistics all =
                groups.stream().mapToDouble(group -> level(sites, group, null)).summaryStatistics();
        double low =
                control == null ? all.getMin() : level(sites, control.equals("rest") ? "!" + treatment : control, null);
        double high = control == null ? all.getMax() : level(sites, treatment, null);
        Map<String, Double> expected =
                new HashMap<>(Map.of("control_level", low, "treatment_level", high, "delta", high - low));
        for (String column : row.keySet()) {
            String[] words = column.split("_");
            if (words[0].equals("level")) {
                expected.put(column, level(sites, words[1], words.length > 2 ? words[2] : null));
            }
        }
        expected.keySet().retainAll(row.keySet());
        expected.forEach((column, value) -> assertThat(Double.parseDouble(row.get(column)))
                .as("%s of %s with %s", column, row, options)
                .isCloseTo(value, within(PRINTED)));
        if (row.containsKey("highest_group")) {
            assertThat(level(sites, row.get("highest_group"), null)).isEqualTo(all.getMax());
            assertThat(level(sites, row.get("lowest_group"), null)).isEqualTo(all.getMin());
        }
    }

    /** The raw reads of a group, or with "!" of all others, perhaps on one day. */
    private double level(int[] sites, String group, String day) {
        double methylated = 0;
        double depth = 0;
        for (int sample = 0; sample < study.rows.size(); sample++) {
            Map<String, String> row = study.rows.get(sample);
            boolean inside =
                    group.startsWith("!") ? !group.equals("!" + row.get("strain")) : group.equals(row.get("strain"));
            for (int i = 0; inside && (day == null || day.equals(row.get("day"))) && i < sites.length; i++) {
                if (study.depth[sample][sites[i]] >= minDepth) {
                    methylated += study.methylated[sample][sites[i]];
                    depth += study.depth[sample][sites[i]];
                }
            }
        }
        return methylated / depth;
    }

    private void checkLabel(Map<String, String> row, String control, String treatment, boolean region) {
        if (control == null || options.contains("day:factor")) {
            assertThat(List.of(row.get("direction"), row.get("adjusted_delta"))).containsExactly("none", "NA");
            return;
        }
        double effect = Double.parseDouble(row.get("adjusted_delta"));
        assertThat(row.get("direction")).isEqualTo(effect > 0 ? "hyper" : effect < 0 ? "hypo" : "none");
        int cluster = MadeSheet.clusterAt(Integer.parseInt(row.get("start")));
        double[][] cause = interaction ? slope : truth;
        double planted = cause[groups.indexOf(treatment)][cluster]
                - groups.stream()
                        .filter(group -> control.equals("rest") ? !group.equals(treatment) : group.equals(control))
                        .mapToDouble(group -> cause[groups.indexOf(group)][cluster])
                        .average()
                        .orElseThrow();
        if (region && Math.abs(planted) > 0.1) {
            assertThat(effect * planted * (options.contains("--interaction-reference") ? -1 : 1))
                    .as("%s with %s", row, options)
                    .isPositive();
        }
    }
}
