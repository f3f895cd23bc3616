package org.evimeth.counts.alignments;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evimeth.io.InputException;
import org.evimeth.io.Scratch;

/**
 * Brings mates together, in any order of the records and in bounded memory. A read waits in memory for its mate, which
 * in a sorted or name-grouped file comes soon. If too many wait, they go to one of several files by a hash of their
 * name, and each file is paired up in the same way at the end.
 */
final class Mates {
    static final int DEFAULT_BUDGET_BYTES = 32 << 20;

    private static final int PART_BITS = 5;
    private static final int PARTS = 1 << PART_BITS;
    private static final int BYTES_PER_READ = 256;

    /** Past this depth the hash has no more bits to tell names apart. */
    private static final int MAX_LEVEL = 6;

    /** A file of waiting reads. */
    private record Part(Path file, List<Integer> readsPerSpill) {}

    private final MateOverlap overlap;
    private final Scratch scratch;
    private final int budgetBytes;
    private final int level;
    private final Map<String, Calls> waiting = new HashMap<>();
    private final List<Part> parts = new ArrayList<>();
    private long waitingBytes;

    Mates(MateOverlap overlap, Scratch scratch, int budgetBytes) {
        this(overlap, scratch, budgetBytes, 0);
    }

    private Mates(MateOverlap overlap, Scratch scratch, int budgetBytes, int level) {
        this.overlap = overlap;
        this.scratch = scratch;
        this.budgetBytes = budgetBytes;
        this.level = level;
    }

    /** Takes over a read whose mate is on the same contig. */
    void add(String name, Calls read) {
        Calls mate = waiting.remove(name);
        if (mate != null) {
            waitingBytes -= bytesOf(mate);
            if (mate.second != read.second && mate.contig == read.contig) {
                overlap.addPair(read.second ? mate : read, read.second ? read : mate);
                return;
            }
            overlap.addSingle(mate);
        }
        waiting.put(name, read);
        waitingBytes += bytesOf(read);
        if (waitingBytes > budgetBytes && level < MAX_LEVEL) {
            spill();
        }
    }

    /** Pairs the reads on disk, and counts alone those whose mates never came. */
    void finish() {
        if (parts.isEmpty()) {
            waiting.values().forEach(overlap::addSingle);
            return;
        }
        spill();
        for (Part part : parts) {
            Mates mates = new Mates(overlap, scratch, budgetBytes, level + 1);
            try {
                replay(part, mates);
                Files.delete(part.file);
            } catch (IOException e) {
                throw new InputException(part.file, e);
            }
            mates.finish();
        }
    }

    private static void replay(Part part, Mates mates) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(part.file)))) {
            for (int reads : part.readsPerSpill) {
                for (int i = 0; i < reads; i++) {
                    mates.add(in.readUTF(), Calls.read(in));
                }
            }
        }
    }

    private void spill() {
        List<List<Map.Entry<String, Calls>>> shares = new ArrayList<>();
        for (int i = 0; i < PARTS; i++) {
            shares.add(new ArrayList<>());
            if (parts.size() == i) {
                parts.add(new Part(scratch.newFile("mates"), new ArrayList<>()));
            }
        }
        for (Map.Entry<String, Calls> read : waiting.entrySet()) {
            int hash = read.getKey().hashCode() * 0x9e3779b1;
            shares.get((hash << (PART_BITS * level)) >>> (Integer.SIZE - PART_BITS))
                    .add(read);
        }
        for (int i = 0; i < PARTS; i++) {
            append(parts.get(i), shares.get(i));
        }
        waiting.clear();
        waitingBytes = 0;
    }

    private static void append(Part part, List<Map.Entry<String, Calls>> reads) {
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(
                Files.newOutputStream(part.file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)))) {
            for (Map.Entry<String, Calls> read : reads) {
                out.writeUTF(read.getKey());
                read.getValue().write(out);
            }
            part.readsPerSpill.add(reads.size());
        } catch (IOException e) {
            throw new InputException(part.file, e);
        }
    }

    private static long bytesOf(Calls read) {
        return BYTES_PER_READ + (long) Long.BYTES * read.calls.length;
    }
}
