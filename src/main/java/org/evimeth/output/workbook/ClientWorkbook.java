package org.evimeth.output.workbook;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.Workbook;
import org.evimeth.call.Region;
import org.evimeth.io.InputException;
import org.evimeth.io.OutputSet;
import org.evimeth.io.Version;
import org.evimeth.io.Words;
import org.evimeth.option.OutputChoice;
import org.evimeth.option.OutputKind;
import org.evimeth.output.Findings;
import org.evimeth.output.RunRecord;
import org.evimeth.output.SampleColumns;
import org.evimeth.output.genes.GeneColumns;
import org.evimeth.output.report.Report;
import org.evimeth.output.tables.CallKind;
import org.evimeth.output.tables.Column;
import org.evimeth.output.tables.RegionRow;
import org.evimeth.study.Design;
import org.evimeth.study.ResolvedDesign;

/** Writes {@code PREFIX.xlsx}: a summary, the calls, their genes and the samples. */
public final class ClientWorkbook {
    /** What follows the prefix. */
    public static final String SUFFIX = ".xlsx";

    /**
     * The most rows of a sheet, with its header. A spreadsheet holds more, but is then slow to open, sort and filter.
     */
    private static final int MOST_ROWS = 50_000;

    /** The columns of a BED file that only a genome browser needs. */
    static final Set<String> FOR_BROWSERS = Set.of("score", "strand", "thickStart", "thickEnd", "itemRgb");

    /**
     * One table.
     *
     * @param rest the sentence that says where every row can be found
     * @param ifEmpty what the sheet says if there is no row
     * @param remark what it says otherwise
     */
    record Listing<T>(String name, List<Column<T>> columns, List<T> rows, String rest, String ifEmpty, String remark) {
        Listing(String name, List<Column<T>> columns, List<T> rows, String rest, String ifEmpty) {
            this(name, columns, rows, rest, ifEmpty, "");
        }

        /** How many rows fit a sheet, beside the header and any note. */
        int shown(int limit) {
            return rows.size() < limit ? rows.size() : limit - 2;
        }

        String note(int limit) {
            if (shown(limit) < rows.size()) {
                return "The last " + (rows.size() - shown(limit)) + " of " + rows.size()
                        + " rows, which are the weakest, are left out to keep the sheet workable. " + rest;
            }
            return rows.isEmpty() && remark.isEmpty() ? ifEmpty : remark;
        }

        void write(Workbook book, int limit) throws IOException {
            new SheetWriter(book.newWorksheet(name)).table(columns, rows.subList(0, shown(limit)), note(limit));
        }
    }

    private ClientWorkbook() {}

    /** Says which file has all the calls of a kind, or how to get it. */
    static String rest(CallKind kind, OutputChoice choice) {
        return rest(kind.written(choice), kind == CallKind.SITES ? OutputKind.DMC : OutputKind.DMR);
    }

    private static String rest(Optional<String> file, OutputKind kind) {
        return file.map(suffix -> "The file ending in " + suffix + " has them all.")
                .orElse("A run with --outputs " + kind.word() + " writes them all.");
    }

    private static String restOfGenes(String suffix, OutputChoice choice) {
        return rest(choice.has(OutputKind.GENES) ? Optional.of(suffix) : Optional.empty(), OutputKind.GENES);
    }

    /** Stages the file. */
    public static void write(OutputSet outputs, RunRecord run, List<Region> regions, Findings findings) {
        List<Listing<?>> listings = new ArrayList<>();
        List<Column<RegionRow>> columns = findings.dmrs().columns().stream()
                .filter(column -> !FOR_BROWSERS.contains(column.name()))
                .sorted(Comparator.comparing(column -> !column.name().equals("name")))
                .toList();
        listings.add(new Listing<>(
                "Regions",
                columns,
                findings.dmrs().strongestFirst(MOST_ROWS),
                rest(CallKind.REGIONS, run.choice()),
                "No region was called."));
        if (!findings.domains().rows().isEmpty()) {
            listings.add(new Listing<>(
                    "Domains", columns, findings.domains().strongestFirst(), rest(CallKind.DOMAINS, run.choice()), ""));
        }
        listings.add(new Listing<>(
                "Genes",
                GeneColumns.GENES,
                findings.genes(),
                restOfGenes(".genes.tsv", run.choice()),
                findings.annotations().hasGenes()
                        ? "No gene has a call."
                        : "The run was given no genes; see --annotate."));
        if (!findings.geneSets().isEmpty()) {
            listings.add(new Listing<>(
                    "Gene sets",
                    GeneColumns.SETS,
                    findings.geneSets(),
                    restOfGenes(".gene_sets.tsv", run.choice()),
                    ""));
        }
        listings.addAll(
                List.of(samples(run), TopSheets.regions(run, regions, findings), TopSheets.sites(run, findings)));
        Path file = outputs.stage(SUFFIX);
        try {
            write(file, sheet -> summary(sheet, run), listings, MOST_ROWS);
        } catch (IOException e) {
            throw new InputException(outputs.destination(SUFFIX), e);
        }
    }

    /** Writes a workbook whose sheets have at most {@code limit} rows. */
    static void write(Path file, Consumer<SheetWriter> opening, List<Listing<?>> listings, int limit)
            throws IOException {
        Path draft = file.resolveSibling(file.getFileName() + ".draft");
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft));
                Workbook book = new Workbook(out, "evimeth", null)) {
            // The copy compresses it.
            book.setCompressionLevel(Deflater.NO_COMPRESSION);
            SheetWriter summary = new SheetWriter(book.newWorksheet("Summary")).widths(28, 110);
            opening.accept(summary);
            summary.heading("Sheets", "");
            for (Listing<?> listing : listings) {
                int rows = listing.shown(limit);
                summary.line(
                        listing.name,
                        ((rows == 0 ? "" : rows + (rows == 1 ? " row. " : " rows. ")) + listing.note(limit)).strip());
            }
            summary.line("Columns", "What each column means.");
            summary.finish();
            for (Listing<?> listing : listings) {
                listing.write(book, limit);
            }
            SheetWriter glossary = new SheetWriter(book.newWorksheet("Columns")).widths(28, 110);
            for (Listing<?> listing : listings) {
                glossary.heading(listing.name, "");
                listing.columns.forEach(column -> glossary.line(column.name(), column.meaning()));
            }
            glossary.finish();
        }
        Undated.copy(draft, file);
        Files.delete(draft);
    }

    private static void summary(SheetWriter sheet, RunRecord run) {
        sheet.heading("evimeth " + Version.current(), "Differential methylation");
        sheet.line("Result", Report.finding(run));
        sheet.line("Direction", run.direction() + ", as a fraction: 0.25 is 25 percentage points.");
        String effect = run.effect();
        sheet.line(
                "Effect",
                effect == null
                        ? "Calls have no direction. They differ in "
                                + run.model().design().labels().effect() + "."
                        : effect + ". It is what was tested; hyper marks calls "
                                + run.model().design().labels().rise() + ".");
        sheet.line("Start from", "The sheet " + TopSheets.REGIONS + ".");
        run.genome().ifPresent(genome -> sheet.line("Whole genome", Report.genome(run)));
        sheet.line("False discovery rate", run.model().settings().fdr());
        sheet.line("Regions called (DMRs)", run.outcome().dmrs().total());
        run.outcome().focal().ifPresent(focal -> sheet.line("Focal regions", focal.total()));
        sheet.line("Regions tested", run.outcome().regions());
        if (run.model().settings().searches()) {
            sheet.line("Domains called", run.outcome().domains().total());
        }
        sheet.line("Sites called (DMCs)", run.outcome().dmcs().total());
        sheet.line("Sites tested", run.outcome().sites());
        run.warnings().forEach(warning -> sheet.line("Warning", Words.withoutFolders(warning)));
        run.outcome().notes().forEach(note -> sheet.line("Note", note));
        sheet.line(
                "Reading the regions",
                "They are sorted by rank: first those that differ more than their surroundings (focal),"
                        + " then the rest. q is the least false discovery rate at which a region is called."
                        + (run.choice().has(OutputKind.REGIONS)
                                ? " The file ending in .regions.tsv.gz also has those that were not called."
                                : "")
                        + (run.choice().has(OutputKind.REPORT) ? " The report has the methods." : ""));
    }

    private static Listing<Integer> samples(RunRecord run) {
        ResolvedDesign design = run.model().design();
        List<Column<Integer>> columns = new ArrayList<>();
        columns.add(Column.text("sample", "Name of the sample", design.samples()::get));
        columns.add(Column.text("group", "Its group", design.sampleGroups()::get));
        for (Design.Covariate covariate : design.covariates()) {
            columns.add(Column.text(covariate.name(), "A column of the sample sheet", covariate.values()::get));
        }
        columns.addAll(SampleColumns.quality(run.study()));
        return new Listing<>(
                "Samples",
                columns,
                run.model().sheetOrder().stream().map(design.samples()::indexOf).toList(),
                "The summary has them all.",
                "");
    }
}
