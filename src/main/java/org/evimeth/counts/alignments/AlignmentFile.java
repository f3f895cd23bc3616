package org.evimeth.counts.alignments;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.store.CountSink;
import org.evimeth.counts.store.LaneLog;
import org.evimeth.genome.Contig;
import org.evimeth.genome.Reference;
import org.evimeth.io.ByteInput;
import org.evimeth.io.InputException;
import org.evimeth.io.Scratch;
import org.jspecify.annotations.Nullable;

/** Counts a SAM, BAM or CRAM file in one pass, in whatever order its records are. It needs no index. */
public final class AlignmentFile {
    /** Some reads of a file with call tags may lack them, so this many are searched for one. */
    private static final int PREVIEW_READS = 1000;

    private final ReadSource source;
    private final List<Contig> contigs;
    private final LaneLog log;
    private final Drop.Tally dropped = new Drop.Tally();
    private final Deque<Read> previewed = new ArrayDeque<>();
    private long records;

    private AlignmentFile(ReadSource source, LaneLog log) {
        this.source = source;
        this.log = log;
        contigs = source.contigs();
    }

    /** Passes on counts for each strand. They come in no order, and the sink must sum those of one cytosine. */
    public static void count(
            ByteInput input,
            ReadOptions options,
            @Nullable Reference reference,
            Scratch scratch,
            LaneLog log,
            CountSink sink) {
        ReadSource source = input.startsWith(AlignmentKind.BAM_MAGIC)
                ? new BamSource(input)
                : AlignmentKind.isCram(input) ? HtsjdkSource.cram(input, reference) : HtsjdkSource.sam(input);
        AlignmentFile file = new AlignmentFile(source, log);
        log.alignedTo(file.checkedLengths(reference));
        log.contextChecked();
        AlignmentKind kind = file.kind(options.format());
        log.format(kind.formatName());
        ReadCounter counter = new ReadCounter(kind, file.contigs, options, reference, scratch, log, sink);
        file.feed(counter, kind == AlignmentKind.BISMARK && !source.reordered());
        counter.finish();
        file.dropped.writeTo(log);
        log.read(file.records);
    }

    private Map<String, Integer> checkedLengths(@Nullable Reference reference) {
        Map<String, Integer> lengths = new HashMap<>();
        for (Contig contig : contigs) {
            if (contig.name().isEmpty() || contig.name().chars().anyMatch(Character::isISOControl)) {
                throw new InputException(log.file(), "its header has a contig without a proper name");
            }
            lengths.put(contig.name(), contig.length());
            int index = reference == null ? -1 : reference.indexOf(contig.name());
            if (reference != null
                    && index >= 0
                    && reference.contigs().get(index).length() != contig.length()) {
                throw new InputException(
                        log.file(),
                        contig.name() + " has " + contig.length() + " bases in its header, but "
                                + reference.contigs().get(index).length() + " in the reference " + reference.path()
                                + ", so the reads were aligned to another assembly");
            }
        }
        return lengths;
    }

    private AlignmentKind kind(@Nullable String format) {
        for (AlignmentKind kind : AlignmentKind.values()) {
            if (kind.formatName().equalsIgnoreCase(format)) {
                return kind;
            }
        }
        if (format != null) {
            throw new InputException(log.file(), "holds alignments, so it cannot be read as " + format);
        }
        for (Read read = new Read(); previewed.size() < PREVIEW_READS && loadPrimary(read); read = new Read()) {
            previewed.add(read);
            if (read.hasBsSeekerTags()) {
                return AlignmentKind.BS_SEEKER;
            }
            if (read.hasBismarkTags() || read.hasModificationTags()) {
                return read.hasBismarkTags() ? AlignmentKind.BISMARK : AlignmentKind.MODBAM;
            }
        }
        if (previewed.isEmpty()) {
            throw new InputException(log.file(), "has no aligned reads among its " + records + " records");
        }
        return AlignmentKind.BISULFITE;
    }

    /**
     * Counts every read. Bismark writes read 1 before read 2, but swaps their flags on the complementary strands; while
     * the records are in its order, that can be undone.
     */
    private void feed(ReadCounter counter, boolean inBismarkOrder) {
        Read read = next(new Read());
        Read spare = new Read();
        while (read != null) {
            Read following = next(spare);
            if (inBismarkOrder
                    && following != null
                    && read.is(Read.SECOND)
                    && !following.is(Read.SECOND)
                    && read.sharesFragment(following)) {
                read.flags ^= Read.SECOND;
                following.flags ^= Read.SECOND;
            }
            try {
                counter.add(read);
            } catch (Read.Malformed e) {
                throw malformed(read.number, e);
            }
            spare = read;
            read = following;
        }
    }

    private @Nullable Read next(Read spare) {
        return !previewed.isEmpty() ? previewed.poll() : loadPrimary(spare) ? spare : null;
    }

    /** Loads the next record that is a read's primary alignment. */
    private boolean loadPrimary(Read read) {
        try {
            while (source.next(read)) {
                if (read.contig >= contigs.size()) {
                    throw new Read.Malformed("its contig is not in the header");
                }
                read.number = ++records;
                if (read.is(Read.UNMAPPED) || read.contig < 0 || read.position < 0) {
                    dropped.add(Drop.READS_UNMAPPED, 1);
                } else if (read.is(Read.SECONDARY | Read.SUPPLEMENTARY)) {
                    dropped.add(Drop.READS_SECONDARY_OR_SUPPLEMENTARY, 1);
                } else {
                    return true;
                }
            }
            return false;
        } catch (Read.Malformed e) {
            throw malformed(records + 1, e);
        }
    }

    private InputException malformed(long record, Read.Malformed cause) {
        return new InputException(log.file(), "record " + record + " is damaged: " + cause.getMessage());
    }
}
