package org.evimeth.counts.alignments;

import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMSequenceRecord;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.cram.build.CRAMReferenceRegion;
import htsjdk.samtools.cram.build.CramContainerIterator;
import htsjdk.samtools.cram.ref.CRAMReferenceSource;
import htsjdk.samtools.cram.structure.CompressorCache;
import htsjdk.samtools.cram.structure.Container;
import htsjdk.samtools.cram.structure.Slice;
import java.io.BufferedInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.evimeth.genome.Contig;
import org.evimeth.genome.ContigLimit;
import org.evimeth.genome.Reference;
import org.evimeth.io.ByteInput;
import org.evimeth.io.InputException;
import org.jspecify.annotations.Nullable;

/** The records of a CRAM file, a container at a time. Each container is decoded by itself, so on any thread. */
final class CramSource implements ReadSource {
    private static final int MAX_FIRST_BUFFER = 1 << 24;

    private final Path file;
    private final CramInput bytes;
    private final CramContainerIterator containers;
    private final SAMFileHeader header;
    private final CRAMReferenceSource bases;

    /** The decompressors that no thread is using. Each has large tables. */
    private final Queue<CompressorCache> idle = new ConcurrentLinkedQueue<>();

    private long records;

    /** The only source of bases is the given reference: htsjdk's own sources would look on the network. */
    CramSource(ByteInput input, @Nullable Reference reference) {
        file = input.path();
        bytes = new CramInput(input);
        bases = new LocalBases(file, reference);
        containers = Htsjdk.guarded(this::error, () -> new CramContainerIterator(new BufferedInputStream(bytes)));
        header = containers.getSamFileHeader();
        ContigLimit.require(file, header.getSequenceDictionary().size());
    }

    @Override
    public List<Contig> contigs() {
        return Htsjdk.contigs(header);
    }

    @Override
    public boolean reordered() {
        return Htsjdk.isReordered(header);
    }

    @Override
    public @Nullable Supplier<Batch> next() {
        if (!Htsjdk.guarded(this::error, containers::hasNext)) {
            bytes.requireEnd();
            return null;
        }
        Container container = Htsjdk.guarded(this::error, containers::next);
        long first = records + 1;
        records += container.getContainerHeader().getNumberOfRecords();
        return () -> Htsjdk.guarded(this::error, () -> decode(container, first));
    }

    private Batch decode(Container container, long first) {
        CompressorCache decompressors = Objects.requireNonNullElseGet(idle.poll(), CompressorCache::new);
        Batch usual;
        try {
            usual = decodeUsual(container, decompressors, first);
        } catch (RuntimeException e) {
            // The quick way may be at fault, so only htsjdk's own may call the file damaged.
            usual = null;
        }
        Batch batch = usual != null ? usual : decodeAny(container, decompressors, first);
        idle.add(decompressors);
        return batch;
    }

    private @Nullable Batch decodeUsual(Container container, CompressorCache decompressors, long first) {
        long guess = 2 * container.getContainerHeader().getBaseCount()
                + 64L * container.getContainerHeader().getNumberOfRecords();
        ByteBuffer out = ByteBuffer.allocate((int) Math.max(0, Math.min(MAX_FIRST_BUFFER, guess)))
                .order(ByteOrder.LITTLE_ENDIAN);
        for (Slice slice : container.getSlices()) {
            out = CramSlice.append(slice, header, bases, decompressors, out);
            if (out == null) {
                return null;
            }
        }
        return new Batch(out.array(), out.position(), first);
    }

    private Batch decodeAny(Container container, CompressorCache decompressors, long first) {
        CRAMReferenceRegion region = new CRAMReferenceRegion(bases, header.getSequenceDictionary());
        Htsjdk.Encoder encoder = new Htsjdk.Encoder(header);
        container
                .getSAMRecords(ValidationStringency.SILENT, region, decompressors, header)
                .forEach(encoder::add);
        return encoder.toBatch(first);
    }

    private InputException error(String problem) {
        return new InputException(
                file, "the CRAM file is truncated or damaged, or --reference is not its own: " + problem);
    }

    private record LocalBases(Path cram, @Nullable Reference reference) implements CRAMReferenceSource {
        @Override
        public byte[] getReferenceBases(SAMSequenceRecord sequence, boolean tryNameVariants) {
            return getReferenceBasesByRegion(sequence, 0, sequence.getSequenceLength());
        }

        @Override
        public byte[] getReferenceBasesByRegion(SAMSequenceRecord sequence, int start, int length) {
            if (reference == null) {
                throw new InputException(
                        cram, "this CRAM file can only be read with --reference, the FASTA it was made with");
            }
            int contig = reference.indexOf(sequence.getSequenceName());
            if (contig < 0) {
                throw new InputException(
                        cram,
                        "it needs the contig " + sequence.getSequenceName() + ", which " + reference.path() + " lacks");
            }
            byte[] bases = new byte
                    [Math.max(
                            0, Math.min(length, reference.contigs().get(contig).length() - start))];
            reference.read(contig, start, bases.length, bases);
            return bases;
        }
    }
}
