package org.evimeth.genome;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;

/** A list of intervals that takes 16 bytes for each, and the bytes of its name. It can only grow at its end. */
public final class IntervalList extends AbstractList<Interval> implements RandomAccess {
    /** Contig with strand, start, end, and where the name ends among those of its page. */
    private static final int FIELDS = 4;

    /** In pages, growing never copies more than one of them. */
    private static final int PAGE = 1 << 12;

    private static final String STRANDS = ".+-";

    private final List<String> contigs = new ArrayList<>();
    private final Map<String, Integer> contigNumbers = new HashMap<>();
    private final List<int[]> numbers = new ArrayList<>();
    private final List<StringBuilder> names = new ArrayList<>();
    private int size;

    @Override
    public boolean add(Interval interval) {
        if (size % PAGE == 0) {
            if (size > 0) {
                names.get(names.size() - 1).trimToSize();
            }
            numbers.add(new int[FIELDS * PAGE]);
            names.add(new StringBuilder());
        }
        if (contigNumbers.putIfAbsent(interval.contig(), contigs.size()) == null) {
            contigs.add(interval.contig());
        }
        int[] page = numbers.get(size / PAGE);
        int at = size % PAGE * FIELDS;
        page[at] = contigNumbers.getOrDefault(interval.contig(), 0) << 2 | STRANDS.indexOf(interval.strand());
        page[at + 1] = interval.start();
        page[at + 2] = interval.end();
        page[at + 3] = names.get(size / PAGE).append(interval.name()).length();
        size++;
        return true;
    }

    @Override
    public Interval get(int index) {
        int[] page = numbers.get(Objects.checkIndex(index, size) / PAGE);
        int at = index % PAGE * FIELDS;
        int nameStart = at == 0 ? 0 : page[at - 1];
        String name = nameStart == page[at + 3] ? "" : names.get(index / PAGE).substring(nameStart, page[at + 3]);
        return new Interval(
                contigs.get(page[at] >> 2), page[at + 1], page[at + 2], name, (byte) STRANDS.charAt(page[at] & 3));
    }

    @Override
    public int size() {
        return size;
    }
}
