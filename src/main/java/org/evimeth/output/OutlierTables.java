package org.evimeth.output;

import java.util.List;
import java.util.stream.Collectors;
import org.evimeth.call.CohortOutcome;
import org.evimeth.io.OutputSet;
import org.evimeth.io.Version;
import org.evimeth.output.encoding.Bytes;
import org.evimeth.output.tables.Column;
import org.evimeth.output.tables.OutlierRow;
import org.evimeth.output.tables.TextTable;
import org.evimeth.output.tracks.TrackBed;

/** Writes the calls of a search for outliers, their track and its summary. */
public final class OutlierTables {
    private static final String BED = ".outliers.bed";
    private static final String TRACK = ".outliers.track.bed";
    private static final String SUMMARY = ".outliers.json";

    /** What follows the prefix in the names of the files. */
    public static final List<String> SUFFIXES = List.of(BED, TRACK, SUMMARY);

    private static final int FORMAT_VERSION = 1;

    private OutlierTables() {}

    /** Stages the files, the summary last. */
    public static void write(OutputSet outputs, CohortRecord run) {
        List<OutlierRow> rows = run.rows(run.outcome().calls());
        Bytes header = new Bytes()
                .putText("##evimeth=outliers\n##format_version=" + FORMAT_VERSION + "\n"
                        + run.columns().stream().map(Column::name).collect(Collectors.joining("\t", "#", "\n")));
        TextTable.write(outputs, BED, header, run.columns(), rows);
        TrackBed.write(
                outputs, TRACK, "outliers", "each sample against the cohort", run.columns(), rows, OutlierRow::sample);
        SummaryJson.write(
                outputs,
                SUMMARY,
                new SummaryJson.Fields()
                        .put("format_version", FORMAT_VERSION)
                        .put("version", Version.current())
                        .put("use", CohortRecord.CAUTION)
                        .put("sites", run.outcome().sites())
                        .put("cohort", run.outcome().study().stores().size())
                        .put("hidden_factors", run.outcome().axes())
                        .put("calls", rows.size())
                        .put(
                                "samples",
                                run.outcome().people().stream()
                                        .map(OutlierTables::fields)
                                        .toList())
                        .put("options", run.options())
                        .put("warnings", run.warnings()));
    }

    private static SummaryJson.Fields fields(CohortOutcome.Person person) {
        return new SummaryJson.Fields()
                .put("name", person.name())
                .put("role", person.role().word())
                .put("apparent_sex", person.sex().isEmpty() ? null : person.sex())
                .put("calls", person.calls().size())
                .put("sites", person.reads().sites())
                .put("mean_depth", SummaryJson.rounded(person.reads().meanDepth()))
                .put("mean_level", SummaryJson.rounded(person.reads().meanLevel()));
    }
}
