package org.evimeth.output.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.evimeth.output.annotation.Annotation;
import org.evimeth.output.annotation.Annotations;
import org.evimeth.output.report.Plot.Scale;
import org.evimeth.stats.samples.Dendrogram;
import org.evimeth.stats.samples.Distances;

/** Regions by samples, both clustered. A cell shows how far a sample is from the region's mean. */
final class Heatmap {
    /** The most regions that a heatmap should be given. */
    static final int MOST_ROWS = 60;

    private static final int MOST_SAMPLES = 200;
    private static final int WIDTH = 960;
    private static final int TREE = 56;
    private static final int ROW = 13;

    /** The classes v0 to v8 run from blue through white to vermilion. */
    private static final int SHADES = 9;

    private final Roster roster;
    private final List<String> labels;
    private final List<Integer> samples = new ArrayList<>();
    private final double[][] centred;

    /** Each region has a label, and a level for each of the roster's samples; NaN is missing. */
    Heatmap(Roster roster, List<String> labels, List<double[]> levels) {
        this.roster = roster;
        this.labels = labels;
        int count = Math.min(MOST_SAMPLES, roster.order().size());
        for (int i = 0; i < count; i++) {
            samples.add(roster.order().get(i * roster.order().size() / count));
        }
        centred = new double[levels.size()][];
        for (int row = 0; row < centred.length; row++) {
            double[] level = levels.get(row);
            double mean =
                    Arrays.stream(level).filter(Double::isFinite).average().orElse(0);
            centred[row] =
                    samples.stream().mapToDouble(sample -> level[sample] - mean).toArray();
        }
    }

    /** Writes the legend, the picture and a caption that ends in {@code remark}. */
    void write(Markup out, String remark) {
        double[][] bySample = new double[samples.size()][centred.length];
        for (int column = 0; column < bySample.length; column++) {
            for (int row = 0; row < centred.length; row++) {
                bySample[column][row] = centred[row][column];
            }
        }
        Dendrogram rows = Dendrogram.of(Distances.between(centred));
        Dendrogram columns = Dendrogram.of(Distances.between(bySample));
        List<Integer> shown = columns.order().stream().map(samples::get).toList();
        Scale x = new Scale(0, samples.size(), TREE + 4, TREE + 4 + Math.min(590, 70 * samples.size()));
        Scale y = new Scale(
                0, centred.length, TREE + 4, TREE + 4 + (centred.length > 20 ? ROW : ROW + 5) * centred.length);
        if (roster.groups().size() > 1) {
            Trees.legend(out, roster);
        }
        out.svg(
                WIDTH,
                (int) y.to() + 3 + Trees.samplesHeight(roster, shown, x),
                "Methylation of each sample in each region");
        Trees.draw(out, columns, x, Trees.heights(columns, TREE, 2), true);
        Trees.draw(out, rows, y, Trees.heights(rows, TREE, 2), false);
        double reach = reach();
        for (int shade = -1; shade < SHADES; shade++) {
            out.path(shade < 0 ? "cells missing" : "cells v" + shade);
            for (int row = 0; row < centred.length; row++) {
                for (int column = 0; column < samples.size(); column++) {
                    if (shade(centred[rows.order().get(row)][columns.order().get(column)], reach) == shade) {
                        out.box(x.at(column), y.at(row), x.at(1) - x.at(0) + 0.1, y.at(1) - y.at(0));
                    }
                }
            }
            out.endPath();
        }
        for (int row = 0; row < centred.length; row++) {
            out.label(
                    "dark",
                    x.to() + 6,
                    y.at(row + 0.5) + 4,
                    Wording.shortened(labels.get(rows.order().get(row)), 46));
        }
        Trees.samples(out, roster, shown, x, y.to() + 3);
        key(out, x.to() + 6, reach);
        out.raw("</svg>")
                .element(
                        "figcaption",
                        "Each cell is a sample’s methylation in a region, less the region’s mean over the samples."
                                + " Similar regions and similar samples are placed together"
                                + (samples.size() < roster.order().size()
                                        ? ", for " + samples.size() + " of the samples. "
                                        : ". ")
                                + remark);
    }

    /** The end of the colour scale: a multiple of 5 points that holds 95% of the cells. */
    private double reach() {
        double[] sizes = Arrays.stream(centred)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .map(Math::abs)
                .sorted()
                .toArray();
        return Math.max(1, sizes.length == 0 ? 0 : Math.ceil(20 * sizes[sizes.length * 19 / 20])) / 20;
    }

    private static int shade(double value, double reach) {
        return Double.isNaN(value) ? -1 : Math.max(0, Math.min(SHADES - 1, (int) ((value / reach + 1) * SHADES / 2)));
    }

    private static void key(Markup out, double left, double reach) {
        out.label("", left, 12, "Points from the region’s mean");
        for (int shade = 0; shade < SHADES; shade++) {
            out.path("cells v" + shade).box(left + 18 * shade, 18, 18, 11).endPath();
        }
        out.label("", left, 42, Wording.signed(-100 * reach, 0)).label("mid", left + 9 * SHADES, 42, "0");
        out.label("end", left + 18 * SHADES, 42, Wording.signed(100 * reach, 0));
        out.path("cells missing").box(left + 18 * SHADES + 20, 18, 18, 11).endPath();
        out.label("", left + 18 * SHADES + 43, 28, "no reads");
    }

    /** A range as a genome browser takes it, and its nearest gene. */
    static String label(Annotations annotations, String contig, int start, int end) {
        Annotation.NearestGene gene = annotations.at(contig, start, end).gene();
        return Wording.place(contig, start, end) + (gene == null ? "" : " " + gene.name());
    }
}
