package org.evimeth.output.tables;

import java.util.List;
import org.evimeth.genome.Contig;
import org.evimeth.io.OutputSet;
import org.evimeth.output.encoding.Bgzf;
import org.evimeth.output.encoding.Bytes;
import org.evimeth.output.encoding.Compressor;
import org.evimeth.output.encoding.LayoutCompressor;
import org.evimeth.output.encoding.OutputFile;

/** A BGZF table and its index, put together from parts that threads compress on their own. */
final class IndexedTable implements AutoCloseable {
    /** Consecutive rows, compressed and indexed as if they began a file. Appending empties it for reuse. */
    static final class Part {
        /** Blocks end between rows, unless a row is longer than this. */
        private static final int USUAL_ROW_LIMIT = 512;

        private final Compressor compressor = LayoutCompressor.of(LayoutCompressor.Layout.ROWS);
        private final Bgzf bgzf = new Bgzf(compressor);
        private final Bytes text = new Bytes();
        private final Bytes blocks = new Bytes();
        private final TabixIndex index = new TabixIndex();

        /** The buffer to which the caller prints each row. */
        Bytes text() {
            return text;
        }

        /** Indexes the row that is about to be printed. */
        void beginRow(int contig, int start, int end) {
            if (text.size() > Bgzf.BLOCK_SIZE - USUAL_ROW_LIMIT) {
                compress();
            }
            index.add(contig, start, end, ((long) blocks.size() << 16) | text.size());
        }

        /** Compresses the rows that are still text. */
        void compress() {
            bgzf.compress(text, blocks);
            text.clear();
        }
    }

    private final OutputSet outputs;
    private final String suffix;
    private final List<Contig> contigs;
    private final OutputFile file;
    private final TabixIndex index = new TabixIndex();
    private final Bgzf bgzf = new Bgzf(Compressor.general());

    IndexedTable(OutputSet outputs, String suffix, List<Contig> contigs, Bytes header) {
        this.outputs = outputs;
        this.suffix = suffix;
        this.contigs = contigs;
        file = new OutputFile(outputs, suffix);
        file.append(compressed(header));
    }

    void append(Part part) {
        part.compress();
        index.drain(part.index, file.size());
        file.append(part.blocks);
        part.blocks.clear();
        part.compressor.reset();
    }

    void finish() {
        Bytes encoded = index.encode(contigs, file.size());
        file.append(Bgzf.endOfFile(new Bytes()));
        file.finish();
        outputs.retire(suffix + (index.needsCsi() ? ".tbi" : ".csi"));
        OutputFile.write(outputs, suffix + (index.needsCsi() ? ".csi" : ".tbi"), Bgzf.endOfFile(compressed(encoded)));
    }

    private Bytes compressed(Bytes data) {
        Bytes blocks = new Bytes();
        bgzf.compress(data, blocks);
        return blocks;
    }

    @Override
    public void close() {
        file.close();
    }

    /** A table's suffix, and those that its index may have. */
    static List<String> suffixes(String suffix) {
        return List.of(suffix, suffix + ".tbi", suffix + ".csi");
    }
}
