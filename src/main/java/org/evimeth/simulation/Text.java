package org.evimeth.simulation;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers as the simulator's files and messages spell them. */
final class Text {
    private Text() {}

    /** At most four decimals, with no exponent and no trailing zeros. */
    static String plain(double value) {
        return BigDecimal.valueOf(value)
                .setScale(4, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
