package org.evimeth.counts.alignments;

import htsjdk.samtools.BAMRecordCodec;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.evimeth.genome.Contig;
import org.evimeth.io.InputException;

/** What SAM and CRAM share: htsjdk decodes their records, which are handed on in BAM's encoding. */
final class Htsjdk {
    private static final int MAX_MESSAGE = 300;

    private Htsjdk() {}

    /** Gathers records into one batch. */
    static final class Encoder extends ByteArrayOutputStream {
        private final BAMRecordCodec codec;

        Encoder(SAMFileHeader header) {
            super(2 * Batch.USUAL_BYTES);
            codec = new BAMRecordCodec(header);
            codec.setOutputStream(this);
        }

        void add(SAMRecord record) {
            codec.encode(record);
        }

        Batch toBatch(long first) {
            return new Batch(buf, count, first);
        }
    }

    static List<Contig> contigs(SAMFileHeader header) {
        return header.getSequenceDictionary().getSequences().stream()
                .map(sequence -> new Contig(sequence.getSequenceName(), sequence.getSequenceLength()))
                .toList();
    }

    static boolean isReordered(SAMFileHeader header) {
        return ReadSource.isReordered("@HD\tSO:" + header.getAttribute("SO") + "\tGO:" + header.getAttribute("GO"));
    }

    /** htsjdk reports bad input with many kinds of unchecked exception. */
    static <T> T guarded(Function<String, InputException> error, Supplier<T> action) {
        try {
            return action.get();
        } catch (RuntimeException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof InputException ours) {
                    throw ours;
                }
            }
            String first = Objects.requireNonNullElse(e.getMessage(), "it cannot be decoded")
                    .lines()
                    .findFirst()
                    .orElse("");
            throw error.apply(first.substring(0, Math.min(first.length(), MAX_MESSAGE)));
        }
    }
}
