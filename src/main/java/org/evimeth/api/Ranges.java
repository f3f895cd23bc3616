package org.evimeth.api;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.evimeth.genome.ContigNames;
import org.evimeth.genome.Interval;
import org.evimeth.genome.IntervalMask;

/** Combines and names lists of intervals. */
final class Ranges {
    private static final int MOST_LABELS = 20;

    private Ranges() {}

    static <T> List<T> join(List<T> first, List<T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return List.copyOf(both);
    }

    /** The bases that both lists cover. Contigs match by any alias. */
    static List<Interval> intersect(List<Interval> first, List<Interval> second) {
        IntervalMask firstMask = new IntervalMask(first);
        IntervalMask secondMask = new IntervalMask(second);
        Set<String> seen = new HashSet<>();
        List<Interval> common = new ArrayList<>();
        for (Interval interval : first) {
            String contig = interval.contig();
            if (!seen.add(ContigNames.key(contig))) {
                continue;
            }
            int[] a = firstMask.bounds(contig);
            int[] b = secondMask.bounds(contig);
            int i = 0;
            int k = 0;
            while (i < a.length && k < b.length) {
                int start = Math.max(a[i], b[k]);
                int end = Math.min(a[i + 1], b[k + 1]);
                if (start < end) {
                    common.add(new Interval(contig, start, end, ""));
                }
                if (a[i + 1] == end) {
                    i += 2;
                } else {
                    k += 2;
                }
            }
        }
        return common;
    }

    /** For the summary: the ranges as the command line spells them, or only their number if they are many. */
    static List<String> labels(List<Interval> ranges) {
        if (ranges.size() > MOST_LABELS) {
            return List.of(counted(ranges));
        }
        List<String> labels = new ArrayList<>();
        for (Interval range : ranges) {
            boolean whole = range.start() == 0 && range.end() == Integer.MAX_VALUE;
            labels.add(whole ? range.contig() : range.contig() + ":" + (range.start() + 1) + "-" + range.end());
        }
        return labels;
    }

    static String counted(List<Interval> ranges) {
        return ranges.size() + (ranges.size() == 1 ? " range" : " ranges") + " from memory";
    }
}
