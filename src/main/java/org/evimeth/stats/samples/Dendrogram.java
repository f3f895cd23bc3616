package org.evimeth.stats.samples;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A tree by average linkage (UPGMA). Nodes 0 to n − 1 are the leaves, and node n + i is made by join i.
 *
 * @param joins each after those of its children
 * @param order the leaves, so that no branches cross
 */
public record Dendrogram(List<Join> joins, List<Integer> order) {
    /** Two nodes, and the mean distance between their leaves. */
    public record Join(int left, int right, double height) {}

    /** Clusters by following chains of nearest neighbours, in time that goes with the size of the matrix. */
    public static Dendrogram of(double[][] distances) {
        int leaves = distances.length;
        double[][] between = Arrays.stream(distances).map(double[]::clone).toArray(double[][]::new);
        int[] node = IntStream.range(0, leaves).toArray();
        int[] size = new int[leaves];
        Arrays.fill(size, 1);
        List<Join> joins = new ArrayList<>();
        int[] chain = new int[leaves];
        int length = 0;
        while (joins.size() < leaves - 1) {
            // A join keeps the lower place, so place 0 is never empty.
            if (length == 0) {
                chain[length++] = 0;
            }
            int last = chain[length - 1];
            int previous = length > 1 ? chain[length - 2] : -1;
            int nearest = previous;
            for (int other = 0; other < leaves; other++) {
                if (other != last
                        && size[other] > 0
                        && (nearest < 0 || between[last][other] < between[last][nearest])) {
                    nearest = other;
                }
            }
            if (nearest != previous) {
                chain[length++] = nearest;
                continue;
            }
            length -= 2;
            int kept = Math.min(last, nearest);
            int gone = Math.max(last, nearest);
            joins.add(new Join(node[kept], node[gone], between[kept][gone]));
            for (int other = 0; other < leaves; other++) {
                between[kept][other] = (size[kept] * between[kept][other] + size[gone] * between[gone][other])
                        / (size[kept] + size[gone]);
                between[other][kept] = between[kept][other];
            }
            node[kept] = leaves + joins.size() - 1;
            size[kept] += size[gone];
            size[gone] = 0;
        }
        return new Dendrogram(joins, leavesInOrder(joins, leaves));
    }

    private static List<Integer> leavesInOrder(List<Join> joins, int leaves) {
        List<Integer> order = new ArrayList<>();
        Deque<Integer> open = new ArrayDeque<>(leaves == 0 ? List.of() : List.of(2 * leaves - 2));
        while (!open.isEmpty()) {
            int node = open.pop();
            if (node < leaves) {
                order.add(node);
            } else {
                open.push(joins.get(node - leaves).right);
                open.push(joins.get(node - leaves).left);
            }
        }
        return order;
    }

    /** The height of the root; 0 for a single leaf. */
    public double height() {
        return joins.isEmpty() ? 0 : joins.get(joins.size() - 1).height;
    }
}
