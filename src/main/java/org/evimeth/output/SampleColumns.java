package org.evimeth.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.evimeth.call.data.SampleTotals;
import org.evimeth.call.data.Study;
import org.evimeth.output.tables.Column;

/** Columns whose rows are samples, by their numbers in a study. */
public final class SampleColumns {
    private SampleColumns() {}

    /** What reading each sample showed. */
    public static List<Column<Integer>> quality(Study study) {
        IntFunction<SampleTotals> totals = study::totals;
        List<Column<Integer>> columns = new ArrayList<>();
        columns.add(Column.count(
                "sites",
                "Sites with reads",
                sample -> totals.apply(sample).tested().sites()));
        columns.add(Column.real(
                "mean_depth",
                "Reads at a site with reads",
                sample -> totals.apply(sample).tested().meanDepth()));
        columns.add(Column.real(
                "mean_level",
                "Methylated fraction of all reads",
                sample -> totals.apply(sample).tested().meanLevel()));
        columns.add(Column.real(
                "conversion_rate",
                "Unmethylated fraction of an unmethylated spike-in, or else of the calls outside CpG",
                sample -> totals.apply(sample).conversion()));
        columns.add(Column.real(
                "over_conversion_rate",
                "Unmethylated fraction of a methylated spike-in",
                sample -> totals.apply(sample).overConversion()));
        return columns;
    }
}
