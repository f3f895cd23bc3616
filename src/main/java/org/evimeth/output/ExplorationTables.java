package org.evimeth.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.evimeth.call.data.Segment;
import org.evimeth.io.OutputSet;
import org.evimeth.output.annotation.Annotation;
import org.evimeth.output.annotation.Annotations;
import org.evimeth.output.quality.Exploration;
import org.evimeth.output.quality.VariableRegions.Variable;
import org.evimeth.output.tables.Column;
import org.evimeth.output.tables.TextTable;

/** The numbers behind the report of {@code explore}. */
public final class ExplorationTables {
    private static final String SAMPLES = ".explore.samples.tsv";
    private static final String REGIONS = ".explore.regions.tsv";

    /** What follows the prefix in the names of the tables. */
    public static final List<String> SUFFIXES = List.of(SAMPLES, REGIONS);

    private ExplorationTables() {}

    /** Stages the tables of samples and of variable regions. */
    public static void write(OutputSet outputs, Exploration found, Annotations annotations) {
        List<Integer> samples =
                IntStream.range(0, found.samples().size()).boxed().toList();
        TextTable.write(outputs, SAMPLES, sampleColumns(found), samples);
        TextTable.write(outputs, REGIONS, regionColumns(found, annotations), found.variable());
    }

    private static List<Column<Integer>> sampleColumns(Exploration found) {
        List<Column<Integer>> columns = new ArrayList<>();
        columns.add(Column.text("sample", "Name of the sample", found.names()::get));
        columns.addAll(SampleColumns.quality(found.study()));
        columns.add(Column.real(
                "isolation",
                "Mean distance to its nearest samples",
                sample -> found.outliers().isolation()[sample]));
        List<Integer> outliers = found.outliers().samples();
        columns.add(Column.count("outlier", "1 for an outlier, else 0", sample -> outliers.contains(sample) ? 1 : 0));
        double[][] scores = found.components().scores();
        for (int component = 0; component < scores.length; component++) {
            double[] score = scores[component];
            columns.add(Column.real("pc" + (component + 1), "Score on that component", sample -> score[sample] / 100));
        }
        return columns;
    }

    private static List<Column<Variable>> regionColumns(Exploration found, Annotations annotations) {
        Function<Variable, String> contig = row ->
                found.study().contigs().get(row.counts().range().contig()).name();
        List<Column<Variable>> columns = new ArrayList<>(List.of(
                Column.text("chrom", "Contig", contig),
                Column.count(
                        "start",
                        "First base, counted from 0",
                        row -> row.counts().range().from()),
                Column.count(
                        "end",
                        "One past the last base",
                        row -> row.counts().range().to()),
                Column.count("n_sites", "Sites in the region", Variable::sites),
                Column.real("sd", "Between samples, in its most variable window", Variable::deviation),
                Column.text("gene", "The gene with the nearest TSS", row -> {
                    Segment range = row.counts().range();
                    Annotation.NearestGene gene = annotations
                            .at(contig.apply(row), range.from(), range.to())
                            .gene();
                    return gene == null ? "NA" : gene.name();
                })));
        for (int i = 0; i < found.samples().size(); i++) {
            int sample = i;
            columns.add(Column.real(
                    found.samples().get(i).name(),
                    "Its level",
                    row -> row.counts().level(sample)));
        }
        return columns;
    }
}
