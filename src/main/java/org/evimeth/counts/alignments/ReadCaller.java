package org.evimeth.counts.alignments;

import org.evimeth.counts.Mark;
import org.evimeth.counts.ReadOptions;
import org.evimeth.counts.alignments.Read.Tag;
import org.evimeth.counts.store.LaneLog;
import org.evimeth.counts.store.ReadingKeys;
import org.evimeth.genome.Reference;
import org.evimeth.io.InputException;
import org.evimeth.io.ReadTag;
import org.jspecify.annotations.Nullable;

/** Filters reads and finds their calls. An instance belongs to one thread at a time. */
final class ReadCaller {
    private static final int METHYLDACKEL_MIN_MAPQ = 10;
    private static final int METHYLDACKEL_MIN_BASE_QUALITY = 5;

    private final AlignmentKind kind;
    private final ReadOptions.Alignments filters;
    private final LaneLog log;
    private final CallTally tally = new CallTally();
    private final Drop.Tally dropped = tally.dropped;
    private final int[] referenceContig;
    private final int minMapq;
    private final boolean dropsDuplicates;
    private final Caller caller;
    private final int minQuality;
    private final Segments segments = new Segments();
    private final @Nullable ReadTag readTag;

    /** {@code referenceContig} gives the reference's number for each of the header's contigs, or -1. */
    ReadCaller(
            AlignmentKind kind,
            int[] referenceContig,
            ReadOptions options,
            Conventions conventions,
            @Nullable Reference reference,
            LaneLog log) {
        this.kind = kind;
        this.referenceContig = referenceContig;
        this.log = log;
        filters = options.alignments();
        readTag = options.readTag() == null ? null : ReadTag.parse(options.readTag());
        if (kind != AlignmentKind.MODBAM && Mark.of(options).motif().base() != 'C') {
            throw new InputException(
                    log.file(), "its reads have no MM tags, which are the only ones to show " + options.modification());
        }
        boolean bisulfite = kind == AlignmentKind.BISULFITE;

        minMapq = orElse(filters.minMapq(), bisulfite ? METHYLDACKEL_MIN_MAPQ : 0);
        minQuality = orElse(filters.minBaseQuality(), bisulfite ? METHYLDACKEL_MIN_BASE_QUALITY : 0);
        dropsDuplicates = filters.duplicates() == ReadOptions.Duplicates.DROP
                || (filters.duplicates() == ReadOptions.Duplicates.AUTO && !kind.hasLetters());
        caller = switch (kind) {
            case BISMARK -> new BismarkCaller(options, minQuality, tally, log);
            case BS_SEEKER -> new BsSeekerCaller(options, minQuality, tally, log);
            case BISULFITE ->
                new BisulfiteCaller(
                        options,
                        minQuality,
                        require(reference, log),
                        referenceContig,
                        conventions.directionality(),
                        tally);
            case MODBAM ->
                new ModificationCaller(options, reference, referenceContig, conventions.positiveOnly(), tally);
        };
    }

    private static int orElse(@Nullable Integer given, int otherwise) {
        return given == null ? otherwise : given;
    }

    private static Reference require(@Nullable Reference reference, LaneLog log) {
        if (reference == null) {
            throw new InputException(
                    log.file(), "its reads have no methylation tags (XM or MM), so counting them needs --reference");
        }
        return reference;
    }

    int minQuality() {
        return minQuality;
    }

    CallTally tally() {
        return tally;
    }

    /** The calls of a primary alignment. One that is dropped gives none, but goes on so that its mate stops waiting. */
    Calls call(Read read) {
        tally.primaryReads++;
        Calls calls = new Calls();
        calls.contig = read.contig;
        calls.second = read.is(Read.PAIRED) && read.is(Read.SECOND);
        calls.reverse = caller.isReverse(read);
        tally.secondReads += calls.second ? 1 : 0;
        Drop reason = filter(read);
        reason = reason != null ? reason : findCalls(read, calls);
        if (reason != null) {
            dropped.add(reason, 1);
        } else {
            tally.usefulReads++;
            tally.duplicatesKept += read.is(Read.DUPLICATE) ? 1 : 0;
        }
        if (read.is(Read.PAIRED) && !read.is(Read.MATE_UNMAPPED) && read.mateContig == read.contig) {
            calls.fragment = read.fragmentName();
        }
        return calls;
    }

    private @Nullable Drop filter(Read read) {
        if (readTag != null && !read.has(readTag)) {
            return Drop.READS_WITHOUT_THE_READ_TAG;
        }
        if (read.is(Read.FAILED)) {
            return Drop.READS_FAILING_QUALITY_CONTROL;
        }
        if (dropsDuplicates && read.is(Read.DUPLICATE)) {
            return Drop.READS_FLAGGED_AS_DUPLICATES;
        }
        if (read.mapq < minMapq) {
            return Drop.READS_BELOW_MIN_MAPQ;
        }
        if (kind == AlignmentKind.BISULFITE) {
            if (read.integerOf(Tag.NH) > 1) {
                return Drop.READS_WITH_SEVERAL_ALIGNMENTS;
            }
            boolean proper = read.is(Read.PROPER_PAIR) && !read.is(Read.MATE_UNMAPPED);
            if (read.is(Read.PAIRED) && !proper && !filters.keepImproperPairs()) {
                return Drop.READS_NOT_IN_A_PROPER_PAIR;
            }
        }
        if (referenceContig[read.contig] < 0) {
            return Drop.READS_ON_CONTIGS_NOT_IN_REFERENCE;
        }
        return read.length == 0 || read.cigarOperations() == 0 ? Drop.READS_WITHOUT_BASES : null;
    }

    private @Nullable Drop findCalls(Read read, Calls calls) {
        int fivePrime = calls.second ? filters.ignoreR2() : filters.ignore();
        int threePrime = calls.second ? filters.ignore3PrimeR2() : filters.ignore3Prime();
        int left = calls.reverse ? threePrime : fivePrime;
        int right = calls.reverse ? fivePrime : threePrime;
        int ignored = segments.follow(read, left, read.length - right);
        dropped.add(Drop.BASES_AT_IGNORED_READ_ENDS, ignored);
        if (segments.size == 0) {
            return ignored == 0 ? Drop.READS_WITHOUT_BASES : null;
        }
        Drop useless = caller.call(read, segments, calls);
        if (useless == null) {
            calls.start = segments.start();
            calls.end = segments.end();
            tallyByPosition(read, calls);
        }
        return useless;
    }

    /** Both mates count here, even where they overlap: each shows its own bias. */
    private void tallyByPosition(Read read, Calls calls) {
        int segment = 0;
        for (int i = 0; i < calls.size; i++) {
            long call = calls.calls[i];
            while (Calls.position(call) >= segments.position[segment] + segments.length[segment]) {
                segment++;
            }
            if (Calls.state(call) <= Calls.METHYLATED && Calls.quality(call) >= minQuality) {
                int left = segments.offset[segment] + Calls.position(call) - segments.position[segment];
                int right = read.length - 1 - left;
                tally.mBias.add(
                        calls.second, calls.reverse ? right : left, calls.reverse ? left : right, Calls.state(call));
            }
        }
    }

    /** Logs the tally, which by now has every thread's. */
    void finish() {
        log.ignores(kind.ignoredOptions());
        if (tally.secondReads == 0) {
            log.ignores(ReadingKeys.OF_SECOND_READS, "reads that are not paired");
        }
        caller.finish(log);
        log.mBias(tally.mBias.toMBias());
        dropped.writeTo(log);
        log.read(tally.records);
        if (reads() == 0 && readTag != null) {
            log.hint("no read has the tag " + readTag);
        }
        if (tally.duplicatesKept > 0 && filters.duplicates() == ReadOptions.Duplicates.AUTO) {
            log.warn("counted " + tally.duplicatesKept + " of " + reads()
                    + " reads that are flagged as duplicates, as Bismark's"
                    + " extractor would; give --duplicates drop, or for RRBS and amplicons --duplicates keep");
        }
        warnIfCommon(Drop.READS_ON_CONTIGS_NOT_IN_REFERENCE, 0, "are on contigs that the reference lacks");
        warnIfCommon(Drop.READS_WITH_STALE_CALL_TAGS, 0.01, "have methylation tags that do not fit their bases");
        warnIfCommon(Drop.READS_WITHOUT_CALL_TAGS, 0.1, "lack the methylation tags that others have");
        warnIfCommon(Drop.READS_FLAGGED_AS_DUPLICATES, 0.5, "are flagged as duplicates; RRBS needs --duplicates keep");
        warnIfCommon(Drop.READS_NOT_IN_A_PROPER_PAIR, 0.5, "are not in a proper pair; see --keep-improper-pairs");
    }

    private long reads() {
        return tally.primaryReads - dropped.of(Drop.READS_WITHOUT_THE_READ_TAG);
    }

    private void warnIfCommon(Drop reason, double share, String description) {
        if (dropped.of(reason) > share * reads()) {
            log.warn("dropped " + dropped.of(reason) + " of " + reads() + " reads, which " + description);
        }
    }
}
