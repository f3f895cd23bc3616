package org.evimeth.stored;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evimeth.call.SiteBlock.Reads;
import org.evimeth.call.SiteValue;
import org.evimeth.call.SiteValues;
import org.evimeth.call.data.ContigSpans;
import org.evimeth.call.sites.ScannedSites;

/** A block's sites in a shard: the columns one after another, each in the narrowest type that holds it. */
final class SiteCodec {
    /** Up to this size a float holds a log to within 1e-5, which is the relative error of the number itself. */
    private static final double FLOAT_RANGE = 128;

    private SiteCodec() {}

    static byte[] encode(ScannedSites sites) {
        int size = sites.size();
        List<int[]> integers = new ArrayList<>(List.of(
                sites.position(),
                sites.control().methylated(),
                sites.control().depth(),
                sites.treatment().methylated(),
                sites.treatment().depth(),
                sites.rank(),
                sites.df()));
        sites.groups().forEach(group -> integers.addAll(List.of(group.methylated(), group.depth())));
        List<double[]> logs = new ArrayList<>(
                Stream.of(SiteValue.values()).map(sites.values()::get).toList());
        logs.addAll(sites.statistics());
        int[] widths = new int[integers.size() + logs.size()];
        ContigSpans contigs = sites.contigs();
        int bytes = (5 + 2 * contigs.count()) * Integer.BYTES + widths.length + 2 * size;
        for (int c = 0; c < widths.length; c++) {
            widths[c] = c < integers.size() ? width(integers.get(c)) : width(logs.get(c - integers.size()));
            bytes += widths[c] * size;
        }
        ByteBuffer out = ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
        out.putInt(contigs.count());
        IntStream.concat(Arrays.stream(contigs.contig()), Arrays.stream(contigs.bounds()))
                .forEach(out::putInt);
        out.putInt(size)
                .putInt(sites.statistics().size())
                .putInt(sites.groups().size())
                .put(sites.strand())
                .put(flags(sites.eligible()));
        for (int c = 0; c < widths.length; c++) {
            out.put((byte) widths[c]);
            if (c < integers.size()) {
                put(out, integers.get(c), widths[c]);
            } else {
                put(out, logs.get(c - integers.size()), widths[c]);
            }
            out.position(out.position() + widths[c] * size);
        }
        return out.array();
    }

    static ScannedSites decode(ByteBuffer bytes) {
        ByteBuffer in = bytes.order(ByteOrder.LITTLE_ENDIAN);
        int spans = in.getInt();
        ContigSpans contigs = new ContigSpans(
                IntStream.range(0, spans).map(span -> in.getInt()).toArray(),
                IntStream.rangeClosed(0, spans).map(span -> in.getInt()).toArray());
        int size = in.getInt();
        int statistics = in.getInt();
        int groupCount = in.getInt();
        byte[] strand = bytes(in, size);
        boolean[] eligible = flags(bytes(in, size));
        int[] position = integers(in, size);
        Reads control = reads(in, size);
        Reads treatment = reads(in, size);
        int[] rank = integers(in, size);
        int[] df = integers(in, size);
        List<Reads> groups = IntStream.range(0, groupCount)
                .mapToObj(group -> reads(in, size))
                .toList();
        SiteValues values = new SiteValues();
        for (SiteValue value : SiteValue.values()) {
            values.with(value, logs(in, size));
        }
        return new ScannedSites(
                contigs,
                position,
                strand,
                control,
                treatment,
                eligible,
                rank,
                df,
                values,
                IntStream.range(0, statistics)
                        .mapToObj(column -> logs(in, size))
                        .toList(),
                groups);
    }

    private static Reads reads(ByteBuffer in, int size) {
        return new Reads(integers(in, size), integers(in, size));
    }

    private static byte[] bytes(ByteBuffer in, int size) {
        byte[] values = new byte[size];
        in.get(values);
        return values;
    }

    private static byte[] flags(boolean[] values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (values[i] ? 1 : 0);
        }
        return bytes;
    }

    private static boolean[] flags(byte[] bytes) {
        boolean[] values = new boolean[bytes.length];
        for (int i = 0; i < bytes.length; i++) {
            values[i] = bytes[i] != 0;
        }
        return values;
    }

    private static int width(int[] values) {
        int outside = 0;
        for (int value : values) {
            outside |= value - Short.MIN_VALUE;
        }
        return outside >>> Short.SIZE == 0 ? Short.BYTES : Integer.BYTES;
    }

    private static int width(double[] values) {
        for (double value : values) {
            if (Math.abs(value) > FLOAT_RANGE) {
                return Double.BYTES;
            }
        }
        return values.length == 0 ? 0 : Float.BYTES;
    }

    private static void put(ByteBuffer out, int[] values, int width) {
        if (width == Integer.BYTES) {
            out.asIntBuffer().put(values);
            return;
        }
        short[] narrow = new short[values.length];
        for (int i = 0; i < narrow.length; i++) {
            narrow[i] = (short) values[i];
        }
        out.asShortBuffer().put(narrow);
    }

    private static void put(ByteBuffer out, double[] values, int width) {
        if (width != Float.BYTES) {
            out.asDoubleBuffer().put(values);
            return;
        }
        float[] narrow = new float[values.length];
        for (int i = 0; i < narrow.length; i++) {
            narrow[i] = (float) values[i];
        }
        out.asFloatBuffer().put(narrow);
    }

    private static int[] integers(ByteBuffer in, int size) {
        int width = in.get();
        int[] values = new int[size];
        if (width == Integer.BYTES) {
            in.asIntBuffer().get(values);
        } else {
            short[] narrow = new short[size];
            in.asShortBuffer().get(narrow);
            for (int i = 0; i < size; i++) {
                values[i] = narrow[i];
            }
        }
        in.position(in.position() + width * size);
        return values;
    }

    private static double[] logs(ByteBuffer in, int size) {
        int width = in.get();
        double[] values = new double[width == 0 ? 0 : size];
        if (width == Float.BYTES) {
            float[] narrow = new float[size];
            in.asFloatBuffer().get(narrow);
            for (int i = 0; i < size; i++) {
                values[i] = narrow[i];
            }
        } else {
            in.asDoubleBuffer().get(values);
        }
        in.position(in.position() + width * size);
        return values;
    }
}
