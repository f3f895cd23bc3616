package org.evimeth.counts.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.evimeth.genome.ContigNames;

/** Writes a store in Bismark's coverage layout: contig, 1-based position twice, percent, methylated, unmethylated. */
public final class CoverageText {
    private static final int DECIMALS_SCALE = 10_000;
    private static final int MAX_NUMBER_BYTES = 64;

    /** Takes whole lines of UTF-8, in a buffer that is used again. */
    public interface Output {
        void write(byte[] text, int size) throws IOException;
    }

    private byte[] text = new byte[0];
    private int size;

    private CoverageText() {}

    /** Writes every site, with contigs in natural order, whatever the input's order was. */
    public static void write(Path store, Output out) throws IOException {
        try (CountStore counts = CountStore.open(store)) {
            write(counts, out);
        }
    }

    private static void write(CountStore store, Output out) throws IOException {
        List<String> names = store.contigs().stream().map(StoredContig::name).toList();
        List<Integer> order = IntStream.range(0, names.size())
                .boxed()
                .sorted(Comparator.comparing(names::get, ContigNames.NATURAL_ORDER))
                .toList();
        CoverageText writer = new CoverageText();
        Rows buffer = new Rows();
        try {
            for (int contig : order) {
                StoreScan.contig(store, contig, buffer, (name, rows) -> writer.write(name, rows, out));
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private void write(String contig, Rows rows, Output out) {
        byte[] name = contig.getBytes(StandardCharsets.UTF_8);
        if (text.length < rows.size * (name.length + MAX_NUMBER_BYTES)) {
            text = new byte[rows.size * (name.length + MAX_NUMBER_BYTES)];
        }
        size = 0;
        for (int i = 0; i < rows.size; i++) {
            appendRow(name, rows.position[i] + 1, rows.methylated[i], rows.depth[i]);
        }
        try {
            out.write(text, size);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void appendRow(byte[] name, int position, int methylated, int depth) {
        System.arraycopy(name, 0, text, size, name.length);
        size += name.length;
        appendField(position);
        appendField(position);
        int percent = (int) Math.round(100.0 * DECIMALS_SCALE * methylated / depth);
        appendField(percent / DECIMALS_SCALE);
        int decimals = percent % DECIMALS_SCALE;
        if (decimals > 0) {
            text[size++] = '.';
        }
        for (int unit = DECIMALS_SCALE / 10; decimals > 0; decimals %= unit, unit /= 10) {
            text[size++] = (byte) ('0' + decimals / unit);
        }
        appendField(methylated);
        appendField(depth - methylated);
        text[size++] = '\n';
    }

    private void appendField(int number) {
        text[size++] = '\t';
        for (int rest = number; rest >= 10; rest /= 10) {
            size++;
        }
        int at = size++;
        int rest = number;
        do {
            text[at--] = (byte) ('0' + rest % 10);
            rest /= 10;
        } while (rest > 0);
    }
}
