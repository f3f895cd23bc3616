package org.evimeth.output.tracks;

import java.util.List;
import java.util.function.Function;
import org.evimeth.io.OutputSet;
import org.evimeth.output.annotation.Annotation;
import org.evimeth.output.encoding.Bytes;
import org.evimeth.output.encoding.Decimals;
import org.evimeth.output.tables.Column;
import org.evimeth.output.tables.PlainRows;
import org.evimeth.output.tables.ResultRow;
import org.evimeth.output.tables.RowFile;
import org.evimeth.output.tables.RowFiles;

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
        try (RowFiles<R> files = new RowFiles<>(columns.subList(0, BigBed.STANDARD_FIELDS))) {
            files.add(open(outputs, suffix, header(outputs.name(), kind, description, "pack"), name));
            files.write(rows, row -> 0, 1);
        }
    }

    /** The track line. UCSC replaces a custom track of the same name, so the name holds the run's. */
    static Bytes header(String prefix, String kind, String comparison, String visibility) {
        return new Bytes()
                .putText("track name=\"" + Track.plain(prefix + " " + kind) + "\" description=\""
                        + Track.plain(kind + ": " + comparison) + "\" itemRgb=On visibility=" + visibility + "\n");
    }

    /** Starts a file of the first nine of the calls' columns, with a name such as {@code promoter7:TP53:+0.35}. */
    static <R extends ResultRow> RowFile<R> open(
            OutputSet outputs, String suffix, Bytes header, Function<R, String> givenName) {
        return new PlainRows<>(outputs, suffix, header, (row, text, out) -> {
            text.copy(0, NAME_FIELD, out, '\t');
            Annotation.NearestGene gene = row.annotation().gene();
            word(out, givenName.apply(row));
            word(out, gene == null ? "" : gene.name());
            change(out, row.change());
            text.copy(NAME_FIELD + 1, BigBed.STANDARD_FIELDS, out.put('\t'), '\n');
        });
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
