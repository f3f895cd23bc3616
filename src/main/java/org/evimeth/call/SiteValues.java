package org.evimeth.call;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;

/** The real-valued columns of a block of sites. One thread fills them, and then they are only read. */
public final class SiteValues {
    private static final double[] ABSENT = {};

    private final Map<SiteValue, double[]> columns = new EnumMap<>(SiteValue.class);

    /** Sets a column, and returns this instance. */
    public SiteValues with(SiteValue value, double[] column) {
        columns.put(value, column);
        return this;
    }

    /** A column, which is empty if the run does not have it. */
    public double[] get(SiteValue value) {
        return columns.getOrDefault(value, ABSENT);
    }

    /** A copy of some of the sites. */
    SiteValues slice(int from, int to) {
        SiteValues slice = new SiteValues();
        columns.forEach((value, column) ->
                slice.with(value, column.length == 0 ? column : Arrays.copyOfRange(column, from, to)));
        return slice;
    }
}
