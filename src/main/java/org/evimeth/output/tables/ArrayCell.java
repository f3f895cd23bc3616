package org.evimeth.output.tables;

import java.util.function.Function;
import org.evimeth.call.SiteBlock;
import org.evimeth.call.SiteValue;
import org.evimeth.output.encoding.Bytes;
import org.evimeth.output.encoding.Decimals;

/**
 * A cell that is a site's entry in one of its block's arrays. The table of every site fetches that array once and
 * prints from it directly, which takes half the time of a call for each cell.
 */
sealed interface ArrayCell extends Column.Cell<SiteRow> {
    /** How a real number is printed. */
    enum Notation {
        NUMBER,
        FROM_LOG,
        FROM_LOG_UPWARD;

        void print(Bytes out, double value) {
            if (this == NUMBER) {
                Decimals.number(out, value);
            } else if (this == FROM_LOG) {
                Decimals.fromLog(out, value);
            } else {
                Decimals.fromLogUpward(out, value);
            }
        }
    }

    /** Whole numbers, with an offset added to each. */
    record Integers(Function<SiteBlock, int[]> array, int offset) implements ArrayCell {
        @Override
        public void print(Bytes out, SiteRow row) {
            Decimals.integer(out, (long) array.apply(row.block)[row.index] + offset);
        }
    }

    /** Real numbers, or their logs. */
    record Reals(Function<SiteBlock, double[]> array, Notation notation) implements ArrayCell {
        @Override
        public void print(Bytes out, SiteRow row) {
            notation.print(out, array.apply(row.block)[row.index]);
        }
    }

    static ArrayCell counts(Function<SiteBlock, int[]> array) {
        return new Integers(array, 0);
    }

    static ArrayCell numbers(Function<SiteBlock, double[]> array) {
        return new Reals(array, Notation.NUMBER);
    }

    static ArrayCell of(SiteValue value) {
        return numbers(block -> block.get(value));
    }
}
