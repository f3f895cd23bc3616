package org.evimeth.stored;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import org.evimeth.call.Region;
import org.evimeth.io.InputException;

/** Decided regions in a temporary file, as a list that any thread may read. Only a few pages are in memory. */
public final class RegionSpool extends AbstractList<Region> implements RandomAccess {
    private static final int PAGE = 64;
    private static final int PAGES_HELD = 64;

    /** Eight whole numbers, the strand, two calls and nineteen real numbers. */
    private static final int FIXED_BYTES = 8 * Integer.BYTES + 3 + 19 * Double.BYTES;

    private record Page(int number, List<Region> regions) {}

    private final Path file;
    private final AtomicReferenceArray<Page> held = new AtomicReferenceArray<>(PAGES_HELD);

    /** Where each page starts, and then where the last ends. */
    private long[] offsets = new long[2];

    private int size;

    private RegionSpool(Path file) {
        this.file = file;
    }

    /** Writes the regions that {@code source} hands over. The caller deletes the file. */
    public static List<Region> write(Path file, Consumer<Consumer<Region>> source) {
        RegionSpool spool = new RegionSpool(file);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
            source.accept(region -> spool.append(encode(region), out));
        } catch (IOException e) {
            throw new InputException(file, e);
        }
        return spool;
    }

    private void append(byte[] region, OutputStream out) {
        int page = size / PAGE;
        if (size++ % PAGE == 0) {
            offsets = page + 1 < offsets.length ? offsets : Arrays.copyOf(offsets, 2 * offsets.length);
            offsets[page + 1] = offsets[page];
        }
        offsets[page + 1] += region.length;
        try {
            out.write(region);
        } catch (IOException e) {
            throw new InputException(file, e);
        }
    }

    @Override
    public Region get(int index) {
        int number = Objects.checkIndex(index, size) / PAGE;
        Page page = held.get(number % PAGES_HELD);
        if (page == null || page.number != number) {
            ByteBuffer in =
                    ByteBuffer.wrap(Shard.read(file, offsets[number], (int) (offsets[number + 1] - offsets[number])));
            page = new Page(number, new ArrayList<>(PAGE));
            while (in.hasRemaining()) {
                page.regions.add(decode(in));
            }
            held.set(number % PAGES_HELD, page);
        }
        return page.regions.get(index % PAGE);
    }

    @Override
    public int size() {
        return size;
    }

    private static byte[] encode(Region region) {
        byte[] name = region.name().getBytes(StandardCharsets.UTF_8);
        ByteBuffer out = ByteBuffer.allocate(
                        FIXED_BYTES + name.length + region.groupLevels().size() * Double.BYTES)
                .putInt(region.contig())
                .putInt(region.start())
                .putInt(region.end())
                .putInt(name.length)
                .put(name)
                .put(region.strand())
                .putInt(region.sites())
                .putDouble(region.controlLevel())
                .putDouble(region.treatmentLevel())
                .putDouble(region.delta())
                .putDouble(region.change())
                .putDouble(region.logE())
                .putDouble(region.logQ())
                .putDouble(region.logQEbh())
                .putDouble(region.logQBh())
                .put((byte) (region.called() ? 1 : 0))
                .putDouble(region.variance())
                .putDouble(region.effect())
                .putDouble(region.adjusted().delta())
                .putDouble(region.adjusted().low())
                .putDouble(region.adjusted().high())
                .putDouble(region.controlDepth())
                .putDouble(region.treatmentDepth())
                .putInt(region.groupLevels().size());
        region.groupLevels().forEach(out::putDouble);
        Region.Local local = region.local();
        return out.putDouble(region.score())
                .putDouble(local.delta())
                .putDouble(local.logQ())
                .put((byte) (local.focal() ? 1 : 0))
                .putDouble(local.score())
                .putInt(local.domainStart())
                .putInt(local.domainEnd())
                .array();
    }

    private static Region decode(ByteBuffer in) {
        return new Region(
                in.getInt(),
                in.getInt(),
                in.getInt(),
                text(in),
                in.get(),
                in.getInt(),
                in.getDouble(),
                in.getDouble(),
                in.getDouble(),
                in.getDouble(),
                in.getDouble(),
                in.getDouble(),
                in.getDouble(),
                in.getDouble(),
                in.get() != 0,
                in.getDouble(),
                in.getDouble(),
                new Region.Adjusted(in.getDouble(), in.getDouble(), in.getDouble()),
                in.getDouble(),
                in.getDouble(),
                levels(in),
                in.getDouble(),
                new Region.Local(
                        in.getDouble(), in.getDouble(), in.get() != 0, in.getDouble(), in.getInt(), in.getInt()));
    }

    private static List<Double> levels(ByteBuffer in) {
        Double[] levels = new Double[in.getInt()];
        for (int group = 0; group < levels.length; group++) {
            levels[group] = in.getDouble();
        }
        return List.of(levels);
    }

    private static String text(ByteBuffer in) {
        byte[] bytes = new byte[in.getInt()];
        in.get(bytes);
        return bytes.length == 0 ? "" : new String(bytes, StandardCharsets.UTF_8);
    }
}
