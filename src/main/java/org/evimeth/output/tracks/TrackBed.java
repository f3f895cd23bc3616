package org.evimeth.output.tracks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.evimeth.io.OutputSet;
import org.evimeth.output.annotation.Annotation;
import org.evimeth.output.encoding.Bytes;
import org.evimeth.output.encoding.Decimals;
import org.evimeth.output.tables.Column;
import org.evimeth.output.tables.ResultRow;
import org.evimeth.output.tables.TextTable;

/** The layout of a BED file for browsers: a track line and nine columns, since IGV takes a tenth for BED12's blocks. */
public final class TrackBed {
    private static final int NAME_FIELD = 3;

    /** UCSC refuses a name of over 255 bytes. */
    private static final int LONGEST_PART = 100;

    private TrackBed() {}

    /** Writes a whole track, of rows whose first nine columns are those of BED. */
    public static <R extends ResultRow> void write(
            OutputSet outputs,
            String suffix,
            String kind,
            String description,
            List<Column<R>> columns,
            List<R> rows,
            Function<R, String> name) {
        TextTable.write(
                outputs, suffix, header(outputs.name(), kind, description, "pack"), columns(columns, name), rows);
    }

    /** The track line. UCSC replaces a custom track of the same name, so the name holds the run's. */
    static Bytes header(String prefix, String kind, String comparison, String visibility) {
        return new Bytes()
                .putText("track name=\"" + Track.plain(prefix + " " + kind) + "\" description=\""
                        + Track.plain(kind + ": " + comparison) + "\" itemRgb=On visibility=" + visibility + "\n");
    }

    /** The first nine of a call's columns, with a name such as {@code promoter7:TP53:+0.35}. */
    static <R extends ResultRow> List<Column<R>> columns(List<Column<R>> all, Function<R, String> givenName) {
        List<Column<R>> columns = new ArrayList<>(all.subList(0, BigBed.STANDARD_FIELDS));
        columns.set(
                NAME_FIELD,
                new Column<>("name", "string", "The given name, nearest gene and difference", (out, row) -> {
                    Annotation.NearestGene gene = row.annotation().gene();
                    word(out, givenName.apply(row));
                    word(out, gene == null ? "" : gene.name());
                    change(out, row.change());
                }));
        return columns;
    }

    /** Browsers split a row at any white space, and show a name as HTML. */
    private static void word(Bytes out, String text) {
        for (int i = 0; i < Math.min(LONGEST_PART, text.length()); i++) {
            char c = text.charAt(i);
            out.put(c < 128 && (Character.isLetterOrDigit(c) || ".-+:/()".indexOf(c) >= 0) ? c : '_');
        }
        if (!text.isEmpty()) {
            out.put(':');
        }
    }

    private static void change(Bytes out, double change) {
        if (change > 0) {
            out.put('+');
        }
        Decimals.number(out, Math.abs(change) < 0.01 ? change : Math.rint(100 * change) / 100);
    }
}
