package org.evimeth.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.evimeth.call.data.Study;
import org.evimeth.counts.store.StoreInfo;
import org.evimeth.output.quality.SampleQuality;
import org.evimeth.output.tables.Column;

/** Columns whose rows are samples, by their numbers in a study. */
public final class SampleColumns {
    private SampleColumns() {}

    /** What reading each sample showed. */
    public static List<Column<Integer>> quality(Study study) {
        IntFunction<StoreInfo> info = sample -> study.stores().get(sample).info();
        List<Column<Integer>> columns = new ArrayList<>();
        columns.add(Column.count(
                "sites", "Sites with reads", sample -> info.apply(sample).sites()));
        columns.add(Column.real(
                "mean_depth", "Reads at a site with reads", sample -> SampleQuality.meanDepth(info.apply(sample))));
        columns.add(Column.real(
                "mean_level",
                "Methylated fraction of all reads",
                sample -> SampleQuality.meanLevel(info.apply(sample))));
        columns.add(Column.real(
                "conversion_rate",
                "Unmethylated fraction of calls outside CpG, where the input has such calls",
                sample -> Objects.requireNonNullElse(info.apply(sample).conversionRate(), Double.NaN)));
        return columns;
    }
}
