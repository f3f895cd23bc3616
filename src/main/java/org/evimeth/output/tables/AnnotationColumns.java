package org.evimeth.output.tables;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.evimeth.output.annotation.Annotation;
import org.evimeth.output.annotation.Annotation.NearestGene;
import org.evimeth.output.encoding.PlainText;
import org.jspecify.annotations.Nullable;

/** The columns that annotation adds to both BED files. They are the same whichever files were given. */
final class AnnotationColumns {
    static final List<Column<ResultRow>> ALL = List.of(
            column("gene", "Name of the gene with the nearest TSS", Annotation::gene, NearestGene::name),
            column("gene_id", "Identifier of that gene", Annotation::gene, NearestGene::id),
            column(
                    "tss_distance",
                    "Bases from that TSS to the call: negative upstream, 0 if the call holds it",
                    Annotation::gene,
                    gene -> Integer.toString(gene.distance())),
            column(
                    "feature",
                    "The first of promoter, exon and intron that the call overlaps, or else intergenic",
                    Annotation::feature,
                    AnnotationColumns::word),
            column(
                    "overlaps",
                    "Names of the overlapping BED features, with commas between them; a dot for none",
                    Annotation::overlaps,
                    AnnotationColumns::names),
            column(
                    "cpg_context",
                    "island, shore (within 2 kb of one), shelf (within 4 kb) or open_sea",
                    Annotation::islandContext,
                    AnnotationColumns::word));

    private AnnotationColumns() {}

    /** A column that is NA where its part of the annotation is absent. */
    private static <T> Column<ResultRow> column(
            String name, String meaning, Function<Annotation, @Nullable T> part, Function<T, String> text) {
        return new Column<>(name, "lstring", meaning, (out, row) -> {
            T value = part.apply(row.annotation());
            out.putText(value == null ? "NA" : PlainText.cell(text.apply(value)));
        });
    }

    private static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    private static String names(List<String> names) {
        return names.stream().map(name -> name.replace(',', ';')).collect(Collectors.joining(","));
    }
}
