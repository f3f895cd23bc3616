package org.evimeth.genome;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evimeth.io.InputException;
import org.evimeth.io.Scratch;

/**
 * A FASTA file, read in pieces by any number of threads. It holds no sequence in memory and writes nothing beside the
 * file: one that is compressed or has uneven lines is unpacked into the scratch folder.
 */
public final class Reference implements AutoCloseable {
    private static final int MAX_READ_BASES = 1 << 20;

    private final Path path;
    private final List<FastaIndex.Entry> entries;
    private final List<Contig> contigs;
    private final Map<String, Integer> byName = new HashMap<>();
    private final Map<String, Integer> byKey = new HashMap<>();
    private final ContigMatch accessions;
    private final FileChannel channel;

    private Reference(Path path, FastaIndex index, Path data) {
        this.path = path;
        entries = index.entries();
        contigs = contigsOf(index);
        for (int i = 0; i < entries.size(); i++) {
            String name = entries.get(i).name();
            if (byName.put(name, i) != null) {
                throw new InputException(path, "two sequences are named '" + name + "'");
            }
            byKey.putIfAbsent(ContigNames.key(name), i);
        }
        accessions = ContigAliases.KNOWN.into(contigs.stream().map(Contig::name));
        try {
            channel = FileChannel.open(data);
        } catch (IOException e) {
            throw new InputException(data, e);
        }
    }

    /** Opens a plain or gzipped FASTA file, with or without a {@code .fai}. */
    public static Reference open(Path fasta, Scratch scratch) {
        FastaIndex index = FastaIndex.isCompressed(fasta) ? null : FastaIndex.of(fasta);
        if (index != null && index.seekable()) {
            return new Reference(fasta, index, fasta);
        }
        Path copy = scratch.newFile("bases");
        return new Reference(fasta, FastaIndex.unpack(fasta, copy), copy);
    }

    /** The names and lengths of a FASTA file's sequences, in order. Without a {@code .fai} it reads the whole file. */
    public static List<Contig> contigs(Path fasta) {
        return contigsOf(FastaIndex.of(fasta));
    }

    private static List<Contig> contigsOf(FastaIndex index) {
        List<Contig> contigs = new ArrayList<>();
        for (FastaIndex.Entry entry : index.entries()) {
            contigs.add(new Contig(entry.name(), entry.length()));
        }
        return List.copyOf(contigs);
    }

    /** The user's file, for messages. */
    public Path path() {
        return path;
    }

    /** The sequences, in order. */
    public List<Contig> contigs() {
        return contigs;
    }

    /** The index of the sequence with this name, or else with an alias such as {@code 1} for {@code chr1}; or -1. */
    public int indexOf(String name) {
        Integer exact = byName.get(name);
        return exact != null ? exact : byKey.getOrDefault(ContigNames.key(accessions.name(name)), -1);
    }

    /** Reads {@code count} upper-case bases from the 0-based {@code from}. Positions off either end read as N. */
    public void read(int contig, int from, int count, byte[] into) {
        FastaIndex.Entry entry = entries.get(contig);
        int first = Math.max(from, 0);
        int end = (int) Math.min((long) from + count, entry.length());
        if (first != from || end - from != count) {
            Arrays.fill(into, 0, count, (byte) 'N');
        }
        while (first < end) {
            int bases = Math.min(end - first, MAX_READ_BASES);
            readLines(entry, first, bases, into, first - from);
            first += bases;
        }
    }

    private void readLines(FastaIndex.Entry entry, int first, int bases, byte[] into, int offset) {
        long start = entry.offsetOf(first);
        ByteBuffer lines = ByteBuffer.allocate((int) (entry.offsetOf(first + bases - 1) + 1 - start));
        try {
            while (lines.hasRemaining()) {
                if (channel.read(lines, start + lines.position()) < 0) {
                    throw new InputException(path, "ends inside " + entry.name());
                }
            }
        } catch (IOException e) {
            throw new InputException(path, e);
        }
        int at = 0;
        int column = first % entry.lineBases();
        for (int done = 0; done < bases; column = 0) {
            int run = Math.min(bases - done, entry.lineBases() - column);
            System.arraycopy(lines.array(), at, into, offset + done, run);
            done += run;
            at += run + (entry.lineBytes() - entry.lineBases());
        }
        for (int i = offset; i < offset + bases; i++) {
            into[i] = (byte) (into[i] & ~0x20);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new InputException(path, e);
        }
    }
}
