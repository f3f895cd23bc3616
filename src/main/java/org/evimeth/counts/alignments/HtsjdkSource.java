package org.evimeth.counts.alignments;

import htsjdk.samtools.BAMRecordCodec;
import htsjdk.samtools.CRAMIterator;
import htsjdk.samtools.DefaultSAMRecordFactory;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMLineParser;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMSequenceRecord;
import htsjdk.samtools.SAMTextHeaderCodec;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.cram.ref.CRAMReferenceSource;
import htsjdk.samtools.util.BufferedLineReader;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.evimeth.genome.Contig;
import org.evimeth.genome.Reference;
import org.evimeth.io.ByteInput;
import org.evimeth.io.InputException;
import org.evimeth.io.TextLines;
import org.jspecify.annotations.Nullable;

/** SAM and CRAM records, decoded by htsjdk and handed on in BAM's encoding. */
final class HtsjdkSource implements ReadSource {
    private static final int MAX_MESSAGE = 300;

    /** Decodes the next record; null after the last. */
    private interface Records {
        @Nullable
        SAMRecord next();
    }

    private final SAMFileHeader header;
    private final Records records;
    private final Function<String, InputException> error;
    private final BAMRecordCodec codec;
    private final ByteArrayOutputStream encoded = new ByteArrayOutputStream();

    private HtsjdkSource(SAMFileHeader header, Records records, Function<String, InputException> error) {
        this.header = header;
        this.records = records;
        this.error = error;
        codec = new BAMRecordCodec(header);
        codec.setOutputStream(encoded);
    }

    static ReadSource sam(ByteInput input) {
        TextLines lines = new TextLines(input);
        StringBuilder text = new StringBuilder();
        String line = lines.next();
        for (; line != null && line.startsWith("@"); line = lines.next()) {
            text.append(line).append('\n');
        }
        Function<String, InputException> error = problem -> lines.error("this is not valid SAM: " + problem);
        SAMTextHeaderCodec headerCodec = new SAMTextHeaderCodec();
        headerCodec.setValidationStringency(ValidationStringency.SILENT);
        SAMFileHeader header =
                guarded(error, () -> headerCodec.decode(BufferedLineReader.fromString(text.toString()), null));
        return new HtsjdkSource(header, new SamLines(lines, header, line != null), error);
    }

    /** The only source of bases is the given reference: htsjdk's own sources would look on the network. */
    static ReadSource cram(ByteInput input, @Nullable Reference reference) {
        Function<String, InputException> error = problem -> new InputException(
                input.path(), "the CRAM file is truncated or damaged, or --reference is not its own: " + problem);
        CRAMReferenceSource bases = new LocalBases(input.path(), reference);
        CramInput bytes = new CramInput(input);
        CRAMIterator cram = guarded(
                error, () -> new CRAMIterator(new BufferedInputStream(bytes), bases, ValidationStringency.SILENT));
        Records records = () -> {
            if (cram.hasNext()) {
                return cram.next();
            }
            bytes.requireEnd();
            return null;
        };
        return new HtsjdkSource(cram.getSAMFileHeader(), records, error);
    }

    @Override
    public List<Contig> contigs() {
        return header.getSequenceDictionary().getSequences().stream()
                .map(sequence -> new Contig(sequence.getSequenceName(), sequence.getSequenceLength()))
                .toList();
    }

    @Override
    public boolean reordered() {
        return ReadSource.isReordered("@HD\tSO:" + header.getAttribute("SO") + "\tGO:" + header.getAttribute("GO"));
    }

    @Override
    public boolean next(Read read) {
        if (!guarded(error, this::encodeNext)) {
            return false;
        }
        int size = encoded.size() - Integer.BYTES;
        read.reserve(size);
        System.arraycopy(encoded.toByteArray(), Integer.BYTES, read.bytes, 0, size);
        read.parse(size);
        return true;
    }

    private boolean encodeNext() {
        SAMRecord record = records.next();
        encoded.reset();
        if (record != null) {
            codec.encode(record);
        }
        return record != null;
    }

    /** htsjdk reports bad input with many kinds of unchecked exception. */
    private static <T> T guarded(Function<String, InputException> error, Supplier<T> action) {
        try {
            return action.get();
        } catch (RuntimeException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof InputException ours) {
                    throw ours;
                }
            }
            String message = e.getMessage() == null ? e.getClass().getSimpleName() : e.getMessage();
            String first = message.lines().findFirst().orElse("");
            throw error.apply(first.substring(0, Math.min(first.length(), MAX_MESSAGE)));
        }
    }

    /** The records of a SAM file, from the current line on. */
    private static final class SamLines implements Records {
        private final TextLines lines;
        private final SAMLineParser parser;
        private boolean atRecord;

        SamLines(TextLines lines, SAMFileHeader header, boolean atRecord) {
            this.lines = lines;
            this.atRecord = atRecord;
            parser = new SAMLineParser(new DefaultSAMRecordFactory(), ValidationStringency.SILENT, header, null, null);
        }

        @Override
        public @Nullable SAMRecord next() {
            while (atRecord || lines.advance()) {
                atRecord = false;
                String line = lines.text().strip();
                if (!line.isEmpty()) {
                    SAMRecord record = parser.parseLine(line);
                    if (!record.getReadUnmappedFlag() && record.getReferenceIndex() < 0) {
                        throw lines.error("the header has no @SQ line for " + record.getReferenceName());
                    }
                    return record;
                }
            }
            return null;
        }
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
