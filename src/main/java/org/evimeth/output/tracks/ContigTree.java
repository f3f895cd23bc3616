package org.evimeth.output.tracks;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.evimeth.genome.Contig;
import org.evimeth.output.encoding.Bytes;

/**
 * The B+ tree from a contig's name to its number and length. Readers search names in byte order, while the numbers, and
 * so the data, keep the study's order.
 */
final class ContigTree {
    private static final int MAGIC = 0x78CA8C91;
    private static final int VALUE_SIZE = 8;

    private record Entry(byte[] name, int number) {}

    private final List<Entry> entries = new ArrayList<>();
    private final int[] lengths;
    private final int keySize;
    private final int size;

    ContigTree(List<Contig> contigs) {
        lengths = contigs.stream().mapToInt(Contig::length).toArray();
        int longest = 1;
        for (Contig contig : contigs) {
            byte[] name = contig.name().getBytes(StandardCharsets.UTF_8);
            entries.add(new Entry(name, entries.size()));
            longest = Math.max(longest, name.length);
        }
        keySize = longest;
        entries.sort((a, b) -> Arrays.compareUnsigned(a.name, b.name));
        size = encode(0, new SectionIndex()).size();
    }

    /** The number of bytes, wherever it stands. */
    int size() {
        return size;
    }

    /**
     * The tree as it must be to stand at {@code offset} in the file of these sections. A length that came from the last
     * site can fall short of a given region, which readers would then cut off, so it grows to hold them.
     */
    Bytes encode(long offset, SectionIndex sections) {
        int[] holding = lengths.clone();
        sections.reach(holding);
        PackedTree.Items items = new PackedTree.Items() {
            @Override
            public int count() {
                return entries.size();
            }

            @Override
            public void key(int from, int to, Bytes out) {
                byte[] name = entries.get(from).name;
                out.put(name).putZeros(keySize - name.length);
            }

            @Override
            public void value(int item, Bytes out) {
                int number = entries.get(item).number;
                out.putInt(number).putInt(holding[number]);
            }
        };
        Bytes out = new Bytes().putInt(MAGIC).putInt(PackedTree.capacity(entries.size()));
        out.putInt(keySize).putInt(VALUE_SIZE).putLong(entries.size()).putLong(0);
        PackedTree.write(items, keySize, VALUE_SIZE, offset, out);
        return out;
    }
}
