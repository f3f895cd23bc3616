package org.evimeth.genome;

import java.util.List;
import org.evimeth.io.Progress;

/**
 * One part of the genome, as an option named it.
 *
 * @param option as in {@code --exclude}
 * @param text the contig, the range or the file
 */
public record Place(String option, String text, List<Interval> intervals) {
    /** The same place under the samples' names for its contigs. */
    public Place matched(ContigMatch match, Progress progress) {
        return new Place(option, text, match.intervals(option + " " + text, intervals, progress));
    }

    /** The intervals of all these places. */
    public static List<Interval> intervalsOf(List<Place> places) {
        return places.stream().flatMap(place -> place.intervals.stream()).toList();
    }
}
