package org.evimeth.output.tracks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.InflaterInputStream;

/** Reads a bigWig or bigBed by walking its trees, and checks that each key bounds what lies beneath it. */
final class BigFileReader {
    /** A bigWig's value or a bigBed's text, at an interval. */
    record Item(int contig, int start, int end, float value, String text) {}

    private record Section(ByteBuffer data, long from, long to) {
        void assertHolds(int contig, int start, int end) {
            assertThat(((long) contig << 32) + start >= from && ((long) contig << 32) + end <= to)
                    .isTrue();
        }
    }

    private final ByteBuffer file;

    BigFileReader(Path path) throws IOException {
        file = ByteBuffer.wrap(Files.readAllBytes(path)).order(ByteOrder.LITTLE_ENDIAN);
        assertThat(file.getInt(file.limit() - 4)).isEqualTo(file.getInt(0));
    }

    /** The number and length of a contig, found by searching the B+ tree. */
    List<Integer> contig(String name) {
        int keySize = file.getInt(file.getInt(8) + 8);
        int node = file.getInt(8) + 32;
        while (true) {
            int entry = node + 4;
            for (int i = 1;
                    i < file.getShort(node + 2)
                            && text(entry + keySize + 8, keySize).compareTo(name) <= 0;
                    i++) {
                entry += keySize + 8;
            }
            if (file.get(node) == 1) {
                assertThat(text(entry, keySize)).isEqualTo(name);
                return List.of(file.getInt(entry + keySize), file.getInt(entry + keySize + 4));
            }
            node = file.getInt(entry + keySize);
        }
    }

    String autoSql() {
        return text(file.getInt(36), file.getInt(44) - file.getInt(36));
    }

    long basesCovered() {
        return file.getLong(file.getInt(44));
    }

    List<Item> items() {
        List<Item> items = new ArrayList<>();
        for (Section section : sections(file.getInt(24) + 48, 0, Long.MAX_VALUE)) {
            ByteBuffer data = section.data;
            boolean wig = file.getShort(32) == 0;
            data.position(wig ? 24 : 0);
            while (data.hasRemaining()) {
                Item item = wig ? wigItem(data) : bedItem(data);
                section.assertHolds(item.contig, item.start, item.end);
                items.add(item);
            }
        }
        return items;
    }

    private static Item wigItem(ByteBuffer data) {
        int start = data.getInt();
        return new Item(data.getInt(0), start, start + data.getInt(16), data.getFloat(), "");
    }

    private static Item bedItem(ByteBuffer data) {
        int[] place = {data.getInt(), data.getInt(), data.getInt()};
        StringBuilder text = new StringBuilder();
        for (byte b = data.get(); b != 0; b = data.get()) {
            text.append((char) b);
        }
        return new Item(place[0], place[1], place[2], 1, text.toString());
    }

    int zoomLevels() {
        return file.getShort(6);
    }

    int binWidth(int level) {
        return file.getInt(64 + 24 * level);
    }

    List<ZoomSummary> zoom(int level) {
        List<ZoomSummary> bins = new ArrayList<>();
        for (Section section : sections(file.getInt(64 + 24 * level + 16) + 48, 0, Long.MAX_VALUE)) {
            for (ByteBuffer data = section.data; data.hasRemaining(); ) {
                ZoomSummary bin = new ZoomSummary(
                        data.getInt(),
                        data.getInt(),
                        data.getInt(),
                        data.getInt(),
                        data.getFloat(),
                        data.getFloat(),
                        data.getFloat(),
                        data.getFloat());
                section.assertHolds(bin.contig(), bin.start(), bin.end());
                bins.add(bin);
            }
        }
        assertThat(bins).hasSize(file.getInt(file.getInt(64 + 24 * level + 8)));
        return bins;
    }

    private List<Section> sections(int node, long lowest, long highest) {
        List<Section> sections = new ArrayList<>();
        boolean leaf = file.get(node) == 1;
        for (int i = 0; i < file.getShort(node + 2); i++) {
            int entry = node + 4 + i * (leaf ? 32 : 24);
            long from = ((long) file.getInt(entry) << 32) + file.getInt(entry + 4);
            long to = ((long) file.getInt(entry + 8) << 32) + file.getInt(entry + 12);
            assertThat(from >= lowest && to <= highest).isTrue();
            if (leaf) {
                sections.add(new Section(inflate(file.getInt(entry + 16), file.getInt(entry + 24)), from, to));
            } else {
                sections.addAll(sections(file.getInt(entry + 16), from, to));
            }
        }
        return sections;
    }

    private ByteBuffer inflate(int offset, int size) {
        try (InflaterInputStream in = new InflaterInputStream(new ByteArrayInputStream(file.array(), offset, size))) {
            byte[] data = in.readAllBytes();
            assertThat(data.length).isLessThanOrEqualTo(file.getInt(52));
            return ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String text(int offset, int size) {
        return new String(file.array(), offset, size, StandardCharsets.UTF_8).replace("\0", "");
    }
}
