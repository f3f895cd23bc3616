package org.evimeth.counts;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.evimeth.counts.ingest.Ingest;
import org.evimeth.counts.store.CountStore;
import org.evimeth.counts.store.Rows;
import org.evimeth.counts.store.StoreInfo;
import org.evimeth.genome.Strand;
import org.evimeth.io.Progress;
import org.evimeth.io.Scratch;

/**
 * What one sample's files turn into.
 *
 * @param sites as in {@code chr1:101 3/4}, 1-based, with any strand appended; by contig name, then position
 */
public record Ingested(List<String> sites, StoreInfo info, long checksum) {
    /** Reads the lanes. */
    public static Ingested of(ReadOptions.Builder options, Path... lanes) {
        try (Scratch scratch = new Scratch(Path.of("target"))) {
            Path file = scratch.newFile("evc");
            Ingest.toStore(List.of(lanes), options.build(), file, scratch, 1, Progress.SILENT);
            try (CountStore store = CountStore.open(file)) {
                Map<String, List<String>> contigs = new TreeMap<>();
                Rows rows = new Rows();
                for (int contig = 0; contig < store.contigs().size(); contig++) {
                    String name = store.contigs().get(contig).name();
                    store.read(contig, 0, Integer.MAX_VALUE, rows);
                    contigs.put(name, new ArrayList<>());
                    for (int i = 0; i < rows.size; i++) {
                        contigs.get(name)
                                .add(name + ":" + (rows.position[i] + 1) + " " + rows.methylated[i] + "/"
                                        + rows.depth[i]
                                        + (rows.strand[i] == Strand.NONE ? "" : "" + (char) rows.strand[i]));
                    }
                }
                return new Ingested(
                        contigs.values().stream().flatMap(List::stream).toList(), store.info(), store.checksum());
            }
        }
    }

    /** Reads the lanes with the default options. */
    public static Ingested of(Path... lanes) {
        return of(ReadOptions.builder(), lanes);
    }

    /** Writes a new file in the folder; in the text, {@code ~} ends a line and a space stands for a tab. */
    public static Path table(Path folder, String text) {
        try {
            return Files.writeString(
                    Files.createTempFile(folder, "table", ".txt"),
                    text.replace('~', '\n').replace(' ', '\t').stripTrailing() + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The format of the first lane. */
    public String format() {
        return info.inputs().get(0).format();
    }
}
