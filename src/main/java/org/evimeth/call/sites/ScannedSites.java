package org.evimeth.call.sites;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.evimeth.call.SiteBlock.Reads;

/**
 * A block's sites as the scan leaves them: everything that can be known without the rest of the genome.
 *
 * @param rank see {@link org.evimeth.stats.fdr.Cutoffs#rank}
 * @param logRatio the default model's log likelihood ratio, times its weight where it has one
 * @param logP the default model's log p-value; empty unless the settings need it
 * @param plugin a plugin's log statistic; empty without one
 */
public record ScannedSites(
        int[] position,
        byte[] strand,
        Reads control,
        Reads treatment,
        int[] rank,
        double[] logRatio,
        double[] logClassic,
        double[] logFisher,
        double[] logScore,
        double[] logP,
        double[] plugin) {

    /** Up to this size a float holds a log to within 1e-5, which is the relative error of the number itself. */
    private static final double FLOAT_RANGE = 128;

    /** The number of sites. */
    public int size() {
        return position.length;
    }

    /** Treatment minus control at one site. */
    public double delta(int site) {
        return (double) treatment.methylated()[site] / treatment.depth()[site]
                - (double) control.methylated()[site] / control.depth()[site];
    }

    /** The columns one after another, each in the narrowest type that holds it. */
    public byte[] encode() {
        List<int[]> integers = List.of(
                position, control.methylated(), control.depth(), treatment.methylated(), treatment.depth(), rank);
        List<double[]> logs = List.of(logRatio, logClassic, logFisher, logScore, logP, plugin);
        int[] widths = new int[integers.size() + logs.size()];
        int bytes = Integer.BYTES + widths.length + size();
        for (int c = 0; c < widths.length; c++) {
            widths[c] = c < integers.size() ? width(integers.get(c)) : width(logs.get(c - integers.size()));
            bytes += widths[c] * size();
        }
        ByteBuffer out = ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
        out.putInt(size()).put(strand);
        for (int c = 0; c < widths.length; c++) {
            out.put((byte) widths[c]);
            if (c < integers.size()) {
                put(out, integers.get(c), widths[c]);
            } else {
                put(out, logs.get(c - integers.size()), widths[c]);
            }
            out.position(out.position() + widths[c] * size());
        }
        return out.array();
    }

    /** Reverses {@link #encode}. */
    public static ScannedSites decode(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int size = in.getInt();
        byte[] strand = new byte[size];
        in.get(strand);
        return new ScannedSites(
                integers(in, size),
                strand,
                new Reads(integers(in, size), integers(in, size)),
                new Reads(integers(in, size), integers(in, size)),
                integers(in, size),
                logs(in, size),
                logs(in, size),
                logs(in, size),
                logs(in, size),
                logs(in, size),
                logs(in, size));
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
