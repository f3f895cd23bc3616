package org.evimeth.stored;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.evimeth.genome.Interval;
import org.evimeth.genome.IntervalList;
import org.evimeth.genome.Strand;

/**
 * Intervals as one JSON string, since millions of JSON objects would take gigabytes to read. It is the Base64 of the
 * gzip of their number and then, for each, the contig, the start less the one before, the length and the name. Numbers
 * have four bytes, highest first, and a text is its length and its UTF-8. If any has a strand, a byte for each one's
 * follows. No intervals give the empty string.
 */
final class PackedIntervals {
    private PackedIntervals() {}

    static String pack(List<Interval> intervals) {
        if (intervals.isEmpty()) {
            return "";
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(bytes)))) {
            out.writeInt(intervals.size());
            int previous = 0;
            for (Interval interval : intervals) {
                write(out, interval.contig());
                out.writeInt(interval.start() - previous);
                out.writeInt(interval.end() - interval.start());
                write(out, interval.name());
                previous = interval.start();
            }
            if (intervals.stream().anyMatch(interval -> interval.strand() != Strand.NONE)) {
                for (Interval interval : intervals) {
                    out.writeByte(interval.strand());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    static List<Interval> unpack(String packed) {
        if (packed.isEmpty()) {
            return List.of();
        }
        InputStream bytes = new ByteArrayInputStream(Base64.getDecoder().decode(packed));
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(new GZIPInputStream(bytes)))) {
            List<Interval> intervals = new IntervalList();
            int start = 0;
            for (int left = in.readInt(); left > 0; left--) {
                String contig = text(in);
                start += in.readInt();
                intervals.add(new Interval(contig, start, start + in.readInt(), text(in)));
            }
            byte[] strands = in.readAllBytes();
            return strands.length == 0 ? intervals : stranded(intervals, strands);
        } catch (IOException e) {
            throw new IllegalArgumentException("its regions are damaged", e);
        }
    }

    private static List<Interval> stranded(List<Interval> plain, byte[] strands) {
        List<Interval> intervals = new IntervalList();
        for (Interval one : plain) {
            intervals.add(new Interval(one.contig(), one.start(), one.end(), one.name(), strands[intervals.size()]));
        }
        return intervals;
    }

    private static void write(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static String text(DataInputStream in) throws IOException {
        return new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
    }
}
