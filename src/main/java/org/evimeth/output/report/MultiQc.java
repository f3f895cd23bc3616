package org.evimeth.output.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.evimeth.call.data.SampleTotals;
import org.evimeth.output.RunRecord;
import org.evimeth.output.quality.SampleQuality;

/** A MultiQC custom-content section: the result in a sentence, over a table of the samples. */
final class MultiQc {
    private static final int FORMAT_VERSION = 1;

    private record Heading(String key, String title, String description, String format, String suffix) {}

    private static final List<Heading> COLUMNS = List.of(
            new Heading("group", "Group", "The group in the sample sheet", "", ""),
            new Heading("sites", "Sites", "Sites with reads", "{:,.0f}", ""),
            new Heading("mean_depth", "Mean depth", "Reads at a site with reads", "{:,.1f}", "x"),
            new Heading("methylation", "Methylation", "Methylated share of all reads", "{:,.1f}", "%"),
            new Heading(
                    "conversion",
                    "Conversion",
                    "Unmethylated share of a spike-in, or of calls outside CpG",
                    "{:,.2f}",
                    "%"),
            new Heading("resembles", "Resembles", "Another group that is nearer than the sample's own", "", ""),
            new Heading(
                    "over_conversion",
                    "Over-conversion",
                    "Unmethylated share of a methylated spike-in",
                    "{:,.2f}",
                    "%"));

    private MultiQc() {}

    static void write(Writer text, RunRecord run, Roster roster, SampleQuality quality) throws IOException {
        Terms terms = new Terms(run);
        String id = "evimeth_" + identifier(terms.title());
        JsonWriter json = new JsonWriter(text);
        json.setIndent("  ");
        json.beginObject().name("format_version").value(FORMAT_VERSION);
        json.name("id").value(id);
        json.name("section_name").value(escaped("evimeth: " + terms.title()));
        json.name("description").value(escaped(AnswerSection.finding(terms)));
        json.name("plot_type").value("table");
        json.name("pconfig").beginObject().name("id").value(id + "_samples");
        json.name("title").value("evimeth: samples").endObject();
        json.name("headers").beginObject();
        for (Heading column : COLUMNS) {
            json.name(column.key).beginObject().name("title").value(column.title);
            json.name("description").value(column.description);
            if (!column.format.isEmpty()) {
                json.name("format")
                        .value(column.format)
                        .name("suffix")
                        .value(column.suffix)
                        .name("min")
                        .value(0);
            }
            json.endObject();
        }
        json.endObject().name("data").beginObject();
        for (int sample : roster.order()) {
            SampleTotals totals = run.study().totals(sample);
            json.name(escaped(roster.name(sample))).beginObject();
            json.name("group")
                    .value(escaped(roster.groupName(sample)))
                    .name("sites")
                    .value(totals.tested().sites());
            number(json, "mean_depth", totals.tested().meanDepth());
            number(json, "methylation", 100 * totals.tested().meanLevel());
            number(json, "conversion", 100 * totals.conversion());
            number(json, "over_conversion", 100 * totals.overConversion());
            Integer resembled = quality.misplaced().get(sample);
            if (resembled != null) {
                json.name("resembles").value(escaped(roster.groups().get(resembled)));
            }
            json.endObject();
        }
        json.endObject().endObject().flush();
        text.write('\n');
    }

    private static void number(JsonWriter json, String key, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.name(key).value(Math.rint(value * 1000) / 1000);
        }
    }

    /** MultiQC puts these strings into its page as markup. */
    private static String escaped(String text) {
        return new Markup().text(text).toString();
    }

    private static String identifier(String title) {
        StringBuilder id = new StringBuilder();
        for (int i = 0; i < title.length(); i++) {
            char c = title.charAt(i);
            id.append(c < 128 && Character.isLetterOrDigit(c) ? c : '_');
        }
        return id.toString();
    }
}
