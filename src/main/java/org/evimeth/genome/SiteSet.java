package org.evimeth.genome;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Single positions, at four bytes each. Contigs match by any alias. */
public final class SiteSet {
    /** No position. */
    public static final SiteSet EMPTY = new SiteSet(Map.of());

    private static final int[] NONE = {};

    private final Map<String, int[]> positions = new TreeMap<>();

    /** By {@link ContigNames#key}: 0-based positions, strictly rising. The arrays are kept, and must not change. */
    public SiteSet(Map<String, int[]> byKey) {
        positions.putAll(byKey);
    }

    /** The reverse of {@link #encode}. */
    public static SiteSet decode(Map<String, String> texts) {
        Map<String, int[]> byKey = new HashMap<>();
        texts.forEach((key, text) -> {
            IntStream.Builder found = IntStream.builder();
            int position = 0;
            int shift = 0;
            for (byte next : Base64.getDecoder().decode(text)) {
                position += (next & 0x7f) << shift;
                shift = next < 0 ? shift + 7 : 0;
                if (next >= 0) {
                    found.add(position);
                }
            }
            byKey.put(key, found.build().toArray());
        });
        return new SiteSet(byKey);
    }

    /** For each contig, the gaps between its positions as unsigned LEB128 numbers, in Base64. */
    public Map<String, String> encode() {
        Map<String, String> texts = new TreeMap<>();
        positions.forEach((key, sorted) -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            for (int i = 0; i < sorted.length; i++) {
                int gap = sorted[i] - (i == 0 ? 0 : sorted[i - 1]);
                for (; gap >= 0x80; gap >>>= 7) {
                    bytes.write(gap | 0x80);
                }
                bytes.write(gap);
            }
            texts.put(key, Base64.getEncoder().encodeToString(bytes.toByteArray()));
        });
        return texts;
    }

    /** A contig's positions, rising. */
    public int[] on(String contig) {
        return positions.isEmpty() ? NONE : positions.getOrDefault(ContigNames.key(contig), NONE);
    }

    /** The number of positions. */
    public long size() {
        return positions.values().stream().mapToLong(sorted -> sorted.length).sum();
    }

    /** Each position as an interval, on a contig named by its key. */
    public List<Interval> intervals() {
        List<Interval> intervals = new ArrayList<>();
        positions.forEach((key, sorted) ->
                Arrays.stream(sorted).forEach(at -> intervals.add(new Interval(key, at, at + 1, ""))));
        return intervals;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SiteSet set && encode().equals(set.encode());
    }

    @Override
    public int hashCode() {
        return positions.keySet().hashCode();
    }
}
