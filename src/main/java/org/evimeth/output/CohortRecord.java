package org.evimeth.output;

import java.util.List;
import java.util.Map;
import org.evimeth.call.CohortOutcome;
import org.evimeth.call.Outlier;
import org.evimeth.output.annotation.Annotations;
import org.evimeth.output.tables.Column;
import org.evimeth.output.tables.OutlierRow;
import org.jspecify.annotations.Nullable;

/** Everything that the outputs say about a finished search for outliers. */
public record CohortRecord(
        CohortOutcome outcome,
        double fdr,
        Annotations annotations,
        Map<String, @Nullable Object> options,
        List<String> warnings) {
    /** What every output says of its use. */
    public static final String CAUTION =
            "This is for research. A call is no diagnosis, and needs confirming by another method.";

    /** Calls as rows. */
    public List<OutlierRow> rows(List<Outlier> calls) {
        return calls.stream()
                .map(call -> OutlierRow.of(call, outcome, annotations))
                .toList();
    }

    /** The columns of those. */
    public List<Column<OutlierRow>> columns() {
        return OutlierRow.columns(!annotations.isEmpty());
    }

    /** How many samples had a role. */
    public long count(CohortOutcome.Role role) {
        return outcome.people().stream().filter(person -> person.role() == role).count();
    }

    /** The columns of the table of people. */
    public static List<Column<CohortOutcome.Person>> people() {
        return List.of(
                Column.text("sample", "Name of the sample", CohortOutcome.Person::name),
                Column.text(
                        "role",
                        "tested, background, or aberrant if it differs everywhere",
                        person -> person.role().word()),
                Column.text(
                        "apparent_sex",
                        "From the reads on X and Y; a dot where only one kind is seen",
                        CohortOutcome.Person::sex),
                Column.count(
                        "calls", "Its called regions", person -> person.calls().size()),
                Column.count(
                        "sites", "Sites with reads", person -> person.reads().sites()),
                Column.real(
                        "mean_depth",
                        "The mean reads at those",
                        person -> person.reads().meanDepth()),
                Column.real(
                        "mean_level",
                        "The methylated share of all reads",
                        person -> person.reads().meanLevel()));
    }
}
