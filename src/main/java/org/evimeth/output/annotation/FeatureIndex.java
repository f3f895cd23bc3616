package org.evimeth.output.annotation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The named features of one contig, as an interval tree that is implicit in a sorted list: the middle of a range is the
 * root of that range. Add them, call {@link #complete}, and then ask from any thread.
 */
final class FeatureIndex {
    private record Feature(int start, int end, String name) {}

    private final List<Feature> features = new ArrayList<>();

    /** The greatest end in the range of which each feature is the root. */
    private int[] reach = new int[0];

    void add(int start, int end, String name) {
        features.add(new Feature(start, end, name));
    }

    void complete() {
        features.sort(Comparator.comparingInt(Feature::start)
                .thenComparingInt(Feature::end)
                .thenComparing(Feature::name));
        reach = new int[features.size()];
        fillReach(0, features.size());
    }

    /** Takes in another index's features. It stays complete. */
    void absorb(FeatureIndex other) {
        features.addAll(other.features);
        complete();
    }

    private int fillReach(int from, int to) {
        if (from == to) {
            return 0;
        }
        int root = (from + to) >>> 1;
        reach[root] = Math.max(features.get(root).end, Math.max(fillReach(from, root), fillReach(root + 1, to)));
        return reach[root];
    }

    /** The distinct names of the features that overlap an interval, by position. */
    List<String> overlapping(int start, int end) {
        Set<String> names = new LinkedHashSet<>();
        collect(0, features.size(), start, end, names);
        return List.copyOf(names);
    }

    private void collect(int from, int to, int start, int end, Set<String> names) {
        int root = (from + to) >>> 1;
        if (from == to || reach[root] <= start) {
            return;
        }
        collect(from, root, start, end, names);
        Feature feature = features.get(root);
        if (feature.start < end) {
            if (feature.end > start) {
                names.add(feature.name);
            }
            collect(root + 1, to, start, end, names);
        }
    }
}
