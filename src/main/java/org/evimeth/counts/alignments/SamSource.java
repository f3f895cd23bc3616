package org.evimeth.counts.alignments;

import htsjdk.samtools.DefaultSAMRecordFactory;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMLineParser;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMTextHeaderCodec;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.util.BufferedLineReader;
import java.util.List;
import java.util.function.Supplier;
import org.evimeth.genome.Contig;
import org.evimeth.genome.ContigLimit;
import org.evimeth.io.ByteInput;
import org.evimeth.io.InputException;
import org.evimeth.io.TextLines;
import org.jspecify.annotations.Nullable;

/** The records of a SAM file. They are parsed as they are read, so that an error has its line. */
final class SamSource implements ReadSource {
    private final TextLines lines;
    private final SAMFileHeader header;
    private final SAMLineParser parser;
    private boolean atRecord;
    private long records;

    SamSource(ByteInput input) {
        lines = new TextLines(input);
        StringBuilder text = new StringBuilder();
        String line = lines.next();
        for (long contigs = 0; line != null && line.startsWith("@"); line = lines.next()) {
            contigs += line.startsWith("@SQ") ? 1 : 0;
            ContigLimit.require(input.path(), contigs);
            text.append(line).append('\n');
        }
        atRecord = line != null;
        SAMTextHeaderCodec codec = new SAMTextHeaderCodec();
        codec.setValidationStringency(ValidationStringency.SILENT);
        header = Htsjdk.guarded(this::error, () -> codec.decode(BufferedLineReader.fromString(text.toString()), null));
        parser = new SAMLineParser(new DefaultSAMRecordFactory(), ValidationStringency.SILENT, header, null, null);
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
        Batch batch = Htsjdk.guarded(this::error, this::parseBatch);
        return batch.size() == 0 ? null : () -> batch;
    }

    private Batch parseBatch() {
        Htsjdk.Encoder encoder = new Htsjdk.Encoder(header);
        long first = records + 1;
        while (encoder.size() < Batch.USUAL_BYTES && (atRecord || lines.advance())) {
            atRecord = false;
            String line = lines.text().strip();
            if (!line.isEmpty()) {
                SAMRecord record = parser.parseLine(line);
                if (!record.getReadUnmappedFlag() && record.getReferenceIndex() < 0) {
                    throw lines.error("the header has no @SQ line for " + record.getReferenceName());
                }
                encoder.add(record);
                records++;
            }
        }
        return encoder.toBatch(first);
    }

    private InputException error(String problem) {
        return lines.error("this is not valid SAM: " + problem);
    }
}
