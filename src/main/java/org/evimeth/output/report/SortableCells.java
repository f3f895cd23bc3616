package org.evimeth.output.report;

/** Table cells that carry the number by which the page's script sorts them. */
final class SortableCells {
    private SortableCells() {}

    static void number(Markup out, double value, String shown) {
        out.raw("<td class=n data-value=\"")
                .raw(Double.toString(value))
                .raw("\">")
                .text(shown);
    }

    static void percent(Markup out, double fraction, int decimals) {
        number(out, fraction, Wording.percent(fraction, decimals));
    }
}
