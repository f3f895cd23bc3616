package org.evimeth.output.workbook;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import org.dhatim.fastexcel.Worksheet;
import org.evimeth.call.CohortOutcome;
import org.evimeth.io.InputException;
import org.evimeth.io.OutputSet;
import org.evimeth.io.Version;
import org.evimeth.io.Words;
import org.evimeth.output.CohortRecord;
import org.evimeth.output.report.OutlierReport;
import org.evimeth.output.tables.Column;
import org.evimeth.output.tables.OutlierRow;

/** Writes the workbook of a search for outliers: a summary, the calls by person, and the people. */
public final class OutlierWorkbook {
    /** What follows the prefix. */
    public static final String SUFFIX = ".outliers.xlsx";

    private OutlierWorkbook() {}

    /** Stages the file. */
    public static void write(OutputSet outputs, CohortRecord run) {
        List<CohortOutcome.Person> people = run.outcome().people();
        List<Column<OutlierRow>> columns = run.columns().stream()
                .filter(column -> !ClientWorkbook.FOR_BROWSERS.contains(column.name()))
                .sorted(Comparator.comparingInt(
                        column -> -List.of("name", "sample").indexOf(column.name())))
                .toList();
        List<ClientWorkbook.Listing<?>> listings = List.of(
                new ClientWorkbook.Listing<>(
                        "Outliers",
                        columns,
                        run.rows(people.stream()
                                .flatMap(person -> person.calls().stream())
                                .toList()),
                        ".outliers.bed",
                        "No region was called."),
                new ClientWorkbook.Listing<>("People", CohortRecord.people(), people, ".outliers.json", ""));
        try {
            ClientWorkbook.write(
                    outputs.stage(SUFFIX),
                    sheet -> {
                        sheet.heading("evimeth " + Version.current(), "Methylation outliers");
                        sheet.line("Result", OutlierReport.finding(run));
                        sheet.line("Use", CohortRecord.CAUTION);
                        sheet.line(
                                "Reading the calls",
                                "They go by person, strongest first. 0.25 is 25 percentage points.");
                        run.warnings().forEach(warning -> sheet.line("Warning", Words.withoutFolders(warning)));
                    },
                    listings,
                    Worksheet.MAX_ROWS);
        } catch (IOException e) {
            throw new InputException(outputs.destination(SUFFIX), e);
        }
    }
}
