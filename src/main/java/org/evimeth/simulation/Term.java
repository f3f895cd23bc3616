package org.evimeth.simulation;

import java.util.function.ToDoubleFunction;

/**
 * What a planted effect acts on.
 *
 * @param name its name in the truth files
 * @param units the units of the term over which an effect reaches its full size
 * @param sought whether the study's test should find it
 * @param share the share of the full size that a sample gets
 */
record Term(String name, int units, boolean sought, ToDoubleFunction<Subject> share) {
    static final Term INTERACTION = new Term("interaction", 1, true, s -> treated(s) * strain(s));

    static Term group(int group) {
        return new Term(Subject.groupName(group), 1, true, s -> s.group() == group ? 1 : 0);
    }

    static Term dose(int highest) {
        return new Term("dose", highest, true, s -> (double) s.group() / highest);
    }

    /** In turn the treatment alone, the strain alone, and both, which add up as fractions. */
    static Term mainEffect(long turn) {
        return switch ((int) (turn % 3)) {
            case 0 -> new Term("treatment", 1, false, Term::treated);
            case 1 -> new Term("strain", 1, false, Term::strain);
            default -> new Term("both", 2, false, s -> (treated(s) + strain(s)) / 2);
        };
    }

    private static double treated(Subject subject) {
        return subject.group();
    }

    private static double strain(Subject subject) {
        return subject.secondStrain() ? 1 : 0;
    }
}
