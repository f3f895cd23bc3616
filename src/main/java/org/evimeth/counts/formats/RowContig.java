package org.evimeth.counts.formats;

import java.util.Locale;
import java.util.Set;

/** The contig of a table's current row, which is checked whenever it changes. */
final class RowContig {
    static final int MAX_NAME_BYTES = 1000;
    private static final Set<String> NOT_CONTIGS = Set.of("total", "totals", "grand total", "sum", "mean", "average");

    private String name = "";
    private byte[] bytes = new byte[0];

    String name() {
        return name;
    }

    byte[] bytes() {
        return bytes;
    }

    /** Whether a field names this contig. */
    boolean isIn(Fields row, int field) {
        return bytes.length > 0 && row.holds(field, bytes);
    }

    /** Moves to the contig that a field names. */
    void take(Fields row, int field) {
        if (row.length(field) == 0 || row.length(field) > MAX_NAME_BYTES) {
            throw row.error(field, "the contig", "is longer than the limit of " + MAX_NAME_BYTES + " bytes");
        }
        name = row.text(field);
        bytes = row.copyOf(field);
        if (NOT_CONTIGS.contains(name.toLowerCase(Locale.ROOT))) {
            throw row.error(field, "the contig", "looks like a spreadsheet's summary row; remove it");
        }
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (Character.isISOControl(c) || c == '\ufffd' || c == '"') {
                throw row.error(field, "the contig", "holds a quote, a control character or bytes that are not UTF-8");
            }
        }
    }
}
