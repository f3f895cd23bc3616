package org.evimeth.counts.alignments;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.store.CountSink;
import org.evimeth.counts.store.LaneLog;
import org.evimeth.genome.Contig;
import org.evimeth.genome.Reference;
import org.evimeth.io.ByteInput;
import org.evimeth.io.InputException;
import org.evimeth.io.OrderedWork;
import org.evimeth.io.Scratch;
import org.jspecify.annotations.Nullable;

/**
 * Counts a SAM, BAM or CRAM file in one pass, in whatever order its records are. It needs no index. Batches of records
 * are decoded and called on several threads, and one thread pairs the mates and adds up the calls.
 */
public final class AlignmentFile {
    /** Some reads of a file with call tags may lack them, so this many are searched for one. */
    private static final int PREVIEW_READS = 1000;

    /** Long reads show their conventions in fewer. */
    private static final int PREVIEW_BASES = 2_000_000;

    /** More would wait for the thread that adds up, and hold their batches meanwhile. */
    private static final int MAX_HELPERS = 8;

    /** A batch's calls, without its first and last read where the mate that decides their flags may be in another. */
    private record Called(
            @Nullable Read head,
            List<Calls> calls,
            @Nullable Read tail) {}

    private final ReadSource source;
    private final List<Contig> contigs;
    private final LaneLog log;
    private final Deque<Batch> previewed = new ArrayDeque<>();
    private final CallTally passedOver = new CallTally();
    private final Queue<ReadCaller> idle = new ConcurrentLinkedQueue<>();
    private boolean inBismarkOrder;
    private boolean exhausted;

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
            int threads,
            LaneLog log,
            CountSink sink) {
        boolean cram = AlignmentKind.isCram(input);
        ReadSource source = input.startsWith(AlignmentKind.BAM_MAGIC)
                ? new BamSource(input)
                : cram ? new CramSource(input, reference) : new SamSource(input);
        AlignmentFile file = new AlignmentFile(source, log);
        log.alignedTo(file.checkedLengths(reference));
        log.contextChecked();
        AlignmentKind kind = file.kind(options.format());
        log.format(kind.formatName());
        int[] referenceContig = file.contigs.stream()
                .mapToInt(contig -> reference == null ? 0 : reference.indexOf(contig.name()))
                .toArray();
        // Decoding is nearly all of the work for CRAM. For BAM, the other threads inflate.
        int helpers = cram ? (threads > 1 ? threads : 0) : threads > 2 ? threads / 2 : 0;
        ReadOptions unfiltered = Conventions.unfiltered(options);
        Conventions conventions = Conventions.of(
                kind, taken -> file.trial(new ReadCaller(kind, referenceContig, unfiltered, taken, reference, log)));
        file.count(
                kind,
                () -> new ReadCaller(kind, referenceContig, options, conventions, reference, log),
                Math.min(MAX_HELPERS, helpers),
                scratch,
                sink);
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
        Read tagged = preview(read -> read.hasBsSeekerTags() || read.hasBismarkTags() || read.hasModificationTags());
        if (previewed.isEmpty()) {
            throw new InputException(log.file(), "has no aligned reads among its " + passedOver.records + " records");
        }
        if (tagged == null) {
            return AlignmentKind.BISULFITE;
        }
        return tagged.hasBsSeekerTags()
                ? AlignmentKind.BS_SEEKER
                : tagged.hasBismarkTags() ? AlignmentKind.BISMARK : AlignmentKind.MODBAM;
    }

    /** What a caller makes of the first reads. They stay to be counted. */
    private CallTally trial(ReadCaller caller) {
        long[] bases = {0};
        preview(read -> {
            call(caller, read);
            bases[0] += read.length;
            return bases[0] >= PREVIEW_BASES;
        });
        return caller.tally();
    }

    /** Goes through the first primary reads, and returns the one at which it is told to stop, if any. */
    private @Nullable Read preview(Predicate<Read> stop) {
        Deque<Batch> known = new ArrayDeque<>(previewed);
        Read read = new Read();
        for (int seen = 0; seen < PREVIEW_READS; ) {
            if (known.isEmpty()) {
                Supplier<Batch> next = nextBatch();
                if (next == null) {
                    break;
                }
                previewed.add(next.get());
                known.add(previewed.getLast());
            }
            CallTally tally = new CallTally();
            PrimaryReads reads = new PrimaryReads(known.remove(), contigs.size(), tally, log.file());
            int before = seen;
            for (; seen < PREVIEW_READS && reads.next(read) != null; seen++) {
                if (stop.test(read)) {
                    return read;
                }
            }
            // A file may begin with any number of unmapped reads, which must not be kept.
            if (seen == before) {
                previewed.removeLast();
                passedOver.add(tally);
            }
        }
        return null;
    }

    private @Nullable Supplier<Batch> nextBatch() {
        Supplier<Batch> next = exhausted ? null : source.next();
        exhausted = next == null;
        return next;
    }

    private void count(AlignmentKind kind, Supplier<ReadCaller> callers, int helpers, Scratch scratch, CountSink sink) {
        inBismarkOrder = kind == AlignmentKind.BISMARK && !source.reordered();
        ReadCaller own = callers.get();
        Pileup pileup = new Pileup(contigs, own.minQuality(), own.tally().dropped, sink);
        Mates mates = new Mates(
                new MateOverlap(kind.hasLetters(), pileup, own.tally().dropped), scratch, Mates.DEFAULT_BUDGET_BYTES);
        Consumer<Calls> adder = calls -> {
            if (calls.fragment == null) {
                pileup.add(calls);
            } else {
                mates.add(calls.fragment, calls);
            }
        };
        try (OrderedWork<Called> work = new OrderedWork<>(helpers, () -> nextTask(callers))) {
            Read tail = null;
            for (Called batch = work.next(); batch != null; batch = work.next()) {
                if (batch.head != null || batch.tail != null || !batch.calls.isEmpty()) {
                    restoreFlags(tail, batch.head);
                    Stream.of(tail, batch.head).filter(Objects::nonNull).forEach(read -> adder.accept(call(own, read)));
                    batch.calls.forEach(adder);
                    tail = batch.tail;
                }
            }
            if (tail != null) {
                adder.accept(call(own, tail));
            }
        }
        mates.finish();
        pileup.finish();
        own.tally().add(passedOver);
        idle.forEach(caller -> own.tally().add(caller.tally()));
        own.finish();
    }

    private @Nullable Supplier<Called> nextTask(Supplier<ReadCaller> callers) {
        Batch known = previewed.poll();
        Supplier<Batch> batch = known != null ? () -> known : nextBatch();
        return batch == null
                ? null
                : () -> {
                    ReadCaller caller = Objects.requireNonNullElseGet(idle.poll(), callers);
                    Called called = call(caller, batch.get());
                    idle.add(caller);
                    return called;
                };
    }

    private Called call(ReadCaller caller, Batch batch) {
        PrimaryReads reads = new PrimaryReads(batch, contigs.size(), caller.tally(), log.file());
        List<Calls> calls = new ArrayList<>();
        Read read = reads.next(new Read());
        Read head = inBismarkOrder && read != null && !read.is(Read.SECOND) ? read : null;
        read = head == null ? read : reads.next(new Read());
        Read spare = new Read();
        while (read != null) {
            Read following = reads.next(spare);
            if (following == null && inBismarkOrder) {
                break;
            }
            restoreFlags(read, following);
            calls.add(call(caller, read));
            spare = read;
            read = following;
        }
        return new Called(head, calls, read);
    }

    private Calls call(ReadCaller caller, Read read) {
        try {
            return caller.call(read);
        } catch (Read.Malformed e) {
            throw e.in(log.file(), read.number);
        }
    }

    /**
     * Bismark writes read 1 before read 2, but swaps their flags on the complementary strands; while the records are in
     * its order, that can be undone.
     */
    private void restoreFlags(@Nullable Read read, @Nullable Read following) {
        if (inBismarkOrder
                && read != null
                && following != null
                && read.is(Read.SECOND)
                && !following.is(Read.SECOND)
                && read.sharesFragment(following)) {
            read.flags ^= Read.SECOND;
            following.flags ^= Read.SECOND;
        }
    }
}
