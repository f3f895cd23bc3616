package org.evimeth.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.evimeth.io.OutputSet;
import org.evimeth.output.tables.Column;
import org.evimeth.output.tables.TextTable;
import org.evimeth.power.Forecast;
import org.evimeth.power.Rates;

/** The tables of {@code power}: its forecast, and its audit. */
public final class PowerTables {
    private static final String POWER = ".power.tsv";
    private static final String AUDIT = ".audit.tsv";

    /** What follows the prefix in the names of the files. */
    public static final List<String> SUFFIXES = List.of(POWER, AUDIT);

    private PowerTables() {}

    /** Stages both. An audit that could not be made has no rows. */
    public static void write(OutputSet outputs, Forecast forecast) {
        List<Column<Rates>> columns = columns();
        TextTable.write(outputs, AUDIT, columns, forecast.audit().rates());
        columns.add(Column.text("cost", "That of both groups", row -> exact(forecast.cost(row))));
        columns.add(Column.text(
                "basis",
                "The pilot, or a guess",
                row -> forecast.basis()
                        .preset()
                        .map(name -> name.toLowerCase(Locale.ROOT) + "_guess")
                        .orElse(forecast.basis().freedom() > 0 ? "pilot" : "pilot_guess")));
        TextTable.write(outputs, POWER, columns, forecast.rates());
    }

    private static List<Column<Rates>> columns() {
        List<Column<Rates>> values = new ArrayList<>(List.of(
                Column.count("replicates", "The samples of each group", Rates::replicates),
                Column.real("depth", "The mean reads at a site", Rates::depth),
                Column.real("delta", "The planted difference", Rates::delta)));
        List<Column<Rates>> errors = new ArrayList<>();
        add("region_recall", "The share of the planted regions that are found", Rates::regionRecall, values, errors);
        add("site_recall", "The share of their sites that are called", Rates::siteRecall, values, errors);
        add("false_share", "The share of the called regions that are false", Rates::falseShare, values, errors);
        values.addAll(errors);
        add("site_false_share", "The share of the called sites that are false", Rates::siteFalseShare, values, values);
        values.add(Column.count("runs", "The studies behind the row", Rates::runs));
        return values;
    }

    private static void add(
            String name,
            String meaning,
            Function<Rates, Rates.Mean> mean,
            List<Column<Rates>> values,
            List<Column<Rates>> errors) {
        values.add(Column.real(name, meaning, row -> mean.apply(row).value()));
        errors.add(Column.real(
                name + "_se", "Its Monte Carlo error", row -> mean.apply(row).error()));
    }

    private static String exact(double cost) {
        return Double.isNaN(cost) ? "NA" : String.format(Locale.ROOT, "%.2f", cost);
    }
}
