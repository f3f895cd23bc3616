package org.evimeth.call;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A study whose sheet and true levels a test chooses freely, with regional noise of each sample's own. */
final class MadeSheet {
    /** Sites come in clusters of this many, 20 bases apart, and clusters are 3 kb apart. */
    static final int CLUSTER = 20;

    private static final int SPACING = 3000;

    final List<Map<String, String>> rows = new ArrayList<>();
    /** By sample and site. */
    int[][] methylated;

    int[][] depth;

    /** A sample's true level in a cluster. */
    interface Level {
        double of(Map<String, String> row, int cluster);
    }

    /** Adds a sample from the names and values of its columns, in turn. */
    void add(Object... cells) {
        Map<String, String> row = new LinkedHashMap<>(Map.of("sample", "s" + rows.size()));
        row.put("file", "s" + rows.size() + ".cov");
        for (int i = 0; i < cells.length; i += 2) {
            row.put(cells[i].toString(), cells[i + 1].toString());
        }
        rows.add(row);
    }

    /** 0-based. */
    static int position(int site) {
        return site / CLUSTER * SPACING + site % CLUSTER * 20;
    }

    static int clusterAt(int position) {
        return position / SPACING;
    }

    /** Writes the counts, with about this depth, and returns the sheet. */
    Path write(Path folder, Random random, int clusters, int meanDepth, Level level) throws IOException {
        Files.createDirectories(folder);
        methylated = new int[rows.size()][clusters * CLUSTER];
        depth = new int[rows.size()][clusters * CLUSTER];
        StringBuilder sheet = new StringBuilder(String.join(",", rows.get(0).keySet()) + "\n");
        for (int sample = 0; sample < rows.size(); sample++) {
            StringBuilder text = new StringBuilder();
            double shared = 0;
            for (int site = 0; site < clusters * CLUSTER; site++) {
                shared = site % CLUSTER == 0
                        ? level.of(rows.get(sample), site / CLUSTER) + 0.03 * random.nextGaussian()
                        : shared;
                double own = shared + 0.03 * random.nextGaussian();
                depth[sample][site] = random.nextInt(20) == 0 ? 0 : 1 + random.nextInt(2 * meanDepth);
                methylated[sample][site] = (int) random.doubles(depth[sample][site])
                        .filter(draw -> draw < own)
                        .count();
                if (depth[sample][site] > 0) {
                    text.append(Studies.row("chr1", position(site) + 1, methylated[sample][site], depth[sample][site]))
                            .append('\n');
                }
            }
            Files.writeString(folder.resolve(rows.get(sample).get("file")), text);
            sheet.append(String.join(",", rows.get(sample).values())).append('\n');
        }
        return Files.writeString(folder.resolve("samples.csv"), sheet);
    }
}
