package org.evimeth.call;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.evimeth.Run;

/**
 * A study whose contigs are one block each, and in which every sample has reads of both kinds at every site.
 *
 * @param methylated by contig, sample and site
 */
record PlainStudy(Path sheet, int[][] position, int[][][] methylated, int[][][] depth) {
    static final int CONTIGS = 8;
    static final int SITES = 250;

    /** The second half of the samples, which are named s0, s1 and so on, is treated. */
    static PlainStudy write(Path folder, int samples, double noise, double axis) throws IOException {
        Random random = new Random(11);
        PlainStudy study = new PlainStudy(
                folder.resolve("samples.csv"),
                new int[CONTIGS][SITES],
                new int[CONTIGS][samples][SITES],
                new int[CONTIGS][samples][SITES]);
        List<String> sheet = new ArrayList<>(List.of("sample,group,file"));
        for (int[] position : study.position) {
            Arrays.setAll(
                    position, i -> (i == 0 ? 1 : position[i - 1]) + 2 + (int) (-90 * Math.log(random.nextDouble())));
        }
        for (int j = 0; j < samples; j++) {
            List<String> rows = new ArrayList<>();
            for (int c = 0; c < CONTIGS; c++) {
                double regional = 0;
                for (int i = 0; i < SITES; i++) {
                    regional = 0.9 * regional + 0.44 * random.nextGaussian();
                    double effect =
                            2 * j >= samples && i % 120 >= 100 ? (c % 2 == 0 ? 1 : -0.8) * (samples == 2 ? 3 : 1.3) : 0;
                    double logit = Math.sin(i / 20.0)
                            + noise * regional
                            + effect
                            + axis * (j % 3 - 1) * (1 + Math.cos(i / 9.0));
                    int m = 8 + random.nextInt(25);
                    int x = 1
                            + (int) random.doubles(m - 2)
                                    .filter(u -> u < 1 / (1 + Math.exp(-logit)))
                                    .count();
                    study.methylated[c][j][i] = x;
                    study.depth[c][j][i] = m;
                    rows.add(Studies.row("chr" + (c + 1), study.position[c][i] + 1, x, m));
                }
            }
            Run.ok(
                    "counts",
                    Files.write(folder.resolve("s" + j + ".cov"), rows),
                    "--output",
                    folder.resolve("s" + j + ".evc"));
            sheet.add("s" + j + "," + (2 * j >= samples ? "treatment" : "control") + ",s" + j + ".evc");
        }
        Files.write(study.sheet, sheet);
        return study;
    }

    /** The JSON of the study's model. */
    JsonObject fit() throws IOException {
        Path model = sheet.resolveSibling("study.evm");
        Run.ok("fit", "--samples", sheet, "--output", model);
        return JsonParser.parseString(Files.readAllLines(model).get(1)).getAsJsonObject();
    }
}
