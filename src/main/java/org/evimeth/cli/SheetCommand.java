package org.evimeth.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.evimeth.option.DesignOptions;
import org.evimeth.study.SheetColumns;
import org.evimeth.study.SheetRow;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code evimeth sheet}. */
@Command(name = "sheet", description = "Show how a sample sheet is read, as JSON for a workflow engine.")
final class SheetCommand implements Runnable, DeclaredOptions.Taker {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--samples",
            required = true,
            paramLabel = "SHEET",
            description = "Print each row's line, sample, file, format and read_tag. No file is opened.")
    private Path samples;

    @Override
    public List<org.evimeth.option.Option<?>> options() {
        return List.of(DesignOptions.SAMPLE_COLUMN, DesignOptions.GROUP_COLUMN);
    }

    @Override
    public void run() {
        SheetColumns columns = DesignOptions.sheetColumns(DeclaredOptions.values(spec));
        JsonArray rows = new JsonArray();
        for (SheetRow row : columns.ungrouped().withoutFiles().rows(samples)) {
            JsonObject json = new JsonObject();
            json.addProperty("line", row.line());
            json.addProperty("sample", row.sample());
            json.addProperty("file", row.file());
            json.addProperty("format", row.format());
            json.addProperty("read_tag", row.readTag());
            rows.add(json);
        }
        spec.commandLine().getOut().println(rows);
    }
}
