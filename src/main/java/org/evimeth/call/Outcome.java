package org.evimeth.call;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.evimeth.call.evidence.Control;

/**
 * A run's results in numbers.
 *
 * @param sites the number of tested sites
 * @param dropped how much each filter dropped, by the lower-case name of its {@code Filters.Drop}
 * @param dmcs the called sites
 * @param siteCalls how many sites pass under each of the four built-in tests; the pooled three ignore the least delta,
 *     and are absent from an omnibus test that names no groups
 * @param siteControl how their FDR was controlled
 * @param regions the number of candidate or given regions
 * @param dmrs the called regions
 * @param focal those that differ more than their surroundings; empty without a sign, or with stranded regions
 * @param regionCalls how many regions pass under {@code ebh} and, where there is an estimate for it, {@code bh}
 * @param regionControl how their FDR was controlled
 * @param domains the called domains
 * @param notes how to read the results of this design, in whole sentences
 */
public record Outcome(
        long sites,
        Map<String, Long> dropped,
        Calls dmcs,
        Map<String, Long> siteCalls,
        Control siteControl,
        int regions,
        Calls dmrs,
        Optional<Calls> focal,
        Map<String, Long> regionCalls,
        Control regionControl,
        Calls domains,
        List<String> notes) {
    /** Whether there is broad change: a domain, or many calls that are only parts of something larger. */
    public boolean isBroad() {
        return focal.isPresent()
                && (domains.total > 0 || dmrs.total - focal.get().total >= Math.max(10, dmrs.total / 5));
    }

    /** The number of calls, and how many of them are higher and lower in the treatment. */
    public record Calls(long total, long hyper, long hypo) {
        /** No calls. */
        public static final Calls NONE = new Calls(0, 0, 0);

        /** With one more call, of this difference. */
        public Calls plus(double delta) {
            return new Calls(total + 1, hyper + (delta > 0 ? 1 : 0), hypo + (delta < 0 ? 1 : 0));
        }

        /** Both together. */
        public Calls plus(Calls other) {
            return new Calls(total + other.total, hyper + other.hyper, hypo + other.hypo);
        }
    }
}
