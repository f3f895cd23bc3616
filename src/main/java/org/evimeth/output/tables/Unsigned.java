package org.evimeth.output.tables;

import java.util.List;
import org.evimeth.study.ResolvedDesign;

/**
 * The further columns of a test that has no sign, as an omnibus test has not.
 *
 * @param listed the groups or cells that have a column for their level; none if the test has a sign
 * @param extremes whether the lowest and the highest of them are named, which suits groups
 */
public record Unsigned(List<String> listed, boolean extremes) {
    /** For a test with a sign. */
    public static final Unsigned NONE = new Unsigned(List.of(), false);

    /** Those of a design. */
    public static Unsigned of(ResolvedDesign design) {
        return new Unsigned(design.groups().listed(), design.groups().tested() > 2);
    }

    boolean isEmpty() {
        return listed.isEmpty();
    }
}
