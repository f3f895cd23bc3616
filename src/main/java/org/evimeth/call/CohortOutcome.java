package org.evimeth.call;

import java.util.List;
import java.util.Locale;
import org.evimeth.call.data.Segment;
import org.evimeth.call.data.Study;
import org.evimeth.call.data.Tally;

/**
 * Where the people of a cohort differ from it.
 *
 * @param study the samples that were compared, without the aberrant ones; {@link Outlier#person} counts these
 * @param segments its units of work
 * @param people every sample, in the sheet's order
 * @param calls in genome order
 * @param sites the number of tested sites
 * @param axes the number of hidden axes that were allowed for
 */
public record CohortOutcome(
        Study study, List<Segment> segments, List<Person> people, List<Outlier> calls, long sites, int axes) {
    /** What was done with a sample. */
    public enum Role {
        TESTED,
        BACKGROUND,
        /** It differs everywhere, so it is neither tested nor part of the cohort. */
        ABERRANT;

        /** As the outputs spell it. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One sample.
     *
     * @param sex male or female, or the empty string where the cohort shows only one kind
     * @param calls its own, strongest first
     */
    public record Person(String name, Role role, String sex, Tally reads, List<Outlier> calls) {}
}
