package org.evimeth.genome;

import java.util.List;

/**
 * One part of the genome, as an option named it.
 *
 * @param option as in {@code --exclude}
 * @param text the contig, the range or the file
 */
public record Place(String option, String text, List<Interval> intervals) {
    /** The intervals of all these places. */
    public static List<Interval> intervalsOf(List<Place> places) {
        return places.stream().flatMap(place -> place.intervals.stream()).toList();
    }
}
