package org.evimeth.output.tracks;

import java.util.Arrays;
import org.evimeth.output.encoding.Bytes;

/** The R-tree over compressed sections that follow one another in a file, sorted by their starts. */
final class SectionIndex {
    private static final int MAGIC = 0x2468ACE0;
    private static final int KEY_SIZE = 16;
    private static final int VALUE_SIZE = 16;

    private long[] starts = new long[4];
    private long[] ends = new long[4];
    private int[] sizes = new int[4];
    private int count;

    /** A place in the genome as one number that sorts by contig and then by position. */
    static long place(int contig, int position) {
        return ((long) contig << 32) | position;
    }

    int count() {
        return count;
    }

    /** Notes the next section: the places that it spans, and its compressed size. */
    void add(long start, long end, int size) {
        if (count == sizes.length) {
            starts = Arrays.copyOf(starts, count + count / 2);
            ends = Arrays.copyOf(ends, starts.length);
            sizes = Arrays.copyOf(sizes, starts.length);
        }
        starts[count] = start;
        ends[count] = end;
        sizes[count++] = size;
    }

    /** Raises each contig's length to the end of its sections. */
    void reach(int[] lengths) {
        for (int i = 0; i < count; i++) {
            int contig = (int) (ends[i] >> 32);
            if ((int) ends[i] > 0) {
                lengths[contig] = Math.max(lengths[contig], (int) ends[i]);
            }
        }
    }

    /** Takes over the sections of another index, and empties it. */
    void drain(SectionIndex part) {
        for (int i = 0; i < part.count; i++) {
            add(part.starts[i], part.ends[i], part.sizes[i]);
        }
        part.count = 0;
    }

    /** The tree as it must be to stand right behind the sections, the first of which is at {@code firstOffset}. */
    Bytes encode(long firstOffset, int itemsInASection) {
        long[] offsets = new long[count + 1];
        offsets[0] = firstOffset;
        for (int i = 0; i < count; i++) {
            offsets[i + 1] = offsets[i] + sizes[i];
        }
        PackedTree.Items items = new PackedTree.Items() {
            @Override
            public int count() {
                return count;
            }

            @Override
            public void key(int from, int to, Bytes out) {
                long end = 0;
                for (int i = from; i < to; i++) {
                    end = Math.max(end, ends[i]);
                }
                // The contig comes first, so the halves of a place change sides.
                out.putLong(Long.rotateLeft(starts[from], 32)).putLong(Long.rotateLeft(end, 32));
            }

            @Override
            public void value(int item, Bytes out) {
                out.putLong(offsets[item]).putLong(sizes[item]);
            }
        };
        Bytes out = new Bytes().putInt(MAGIC).putInt(PackedTree.capacity(count)).putLong(count);
        items.key(0, count, out);
        out.putLong(offsets[count]).putInt(itemsInASection).putInt(0);
        PackedTree.write(items, KEY_SIZE, VALUE_SIZE, offsets[count], out);
        return out;
    }
}
