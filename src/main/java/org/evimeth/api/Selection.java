package org.evimeth.api;

import java.util.List;
import org.evimeth.genome.Interval;
import org.evimeth.genome.Place;
import org.evimeth.io.InputException;
import org.evimeth.io.Progress;
import org.evimeth.option.TestOptions;
import org.jspecify.annotations.Nullable;

/**
 * The part of its stores that an experiment shows.
 *
 * @param ranges null for the whole genome; an empty list selects nothing
 */
record Selection(int minDepth, int maxDepth, @Nullable List<Interval> ranges, List<Interval> exclusions) {
    static final Selection ALL = new Selection(1, Integer.MAX_VALUE, null, List.of());

    Selection within(List<Interval> more) {
        return new Selection(minDepth, maxDepth, ranges == null ? more : Ranges.intersect(ranges, more), exclusions);
    }

    Selection without(List<Interval> more) {
        return new Selection(minDepth, maxDepth, ranges, Ranges.join(exclusions, more));
    }

    Selection withDepth(int least, int most) {
        return new Selection(Math.max(minDepth, least), Math.min(maxDepth, most), ranges, exclusions);
    }

    /** Changes the options so that they test only what both they and this selection keep. */
    void narrow(CallOptions options, Stores stores) {
        options.minDepth(Math.max(options.values.get(TestOptions.MIN_DEPTH), minDepth));
        if (maxDepth < options.maxDepth()) {
            options.maxDepth(maxDepth);
        }
        options.excludedRanges.addAll(exclusions);
        if (ranges != null) {
            List<Interval> asked = options.aliases()
                    .into(stores.contigNames())
                    .intervals("", Place.intervalsOf(options.readIntervals(Progress.SILENT)), Progress.SILENT);
            List<Interval> common = asked.isEmpty() ? ranges : Ranges.intersect(ranges, asked);
            if (common.isEmpty()) {
                throw new InputException("the subsets and intervals have no base in common, so nothing can be tested");
            }
            options.values.reset(TestOptions.INTERVALS);
            options.intervalRanges.clear();
            options.intervalRanges.addAll(common);
        }
    }
}
