package org.evimeth.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.evimeth.call.data.ContigCatalogue;
import org.evimeth.call.data.Segment;
import org.evimeth.call.data.SiteReader;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.data.Study;
import org.evimeth.counts.store.Rows;
import org.evimeth.counts.store.StrandState;
import org.evimeth.genome.ContigNames;
import org.evimeth.genome.Interval;
import org.evimeth.genome.IntervalMask;
import org.evimeth.genome.Motif;
import org.evimeth.genome.SiteSet;
import org.evimeth.genome.Strand;

/**
 * Finds the sites whose motif is changed by any of a stream of variants, in memory that does not grow with the stream.
 */
final class SiteHits {
    private static final int VARIANTS_PER_PASS = 1 << 19;

    /** The bases that are read beside a segment: enough for a motif, and for a run of CpGs. */
    private static final int MARGIN = 200;

    /** More rows side by side are likelier to be of all contexts than to be CpGs. */
    private static final int LONGEST_RUN = 8;

    private final Study study;
    private final boolean doubtHits;
    private final Motif motif;
    private final List<Segment> segments;
    private final Map<String, Integer> contigs;
    private final boolean unmerged;
    private final List<Interval> changes = new ArrayList<>();
    private final List<Interval> insertions = new ArrayList<>();
    private final Map<String, IntStream.Builder> hits = new HashMap<>();
    private long placed;

    /**
     * The study has no filters, and is read in segments of about so many blocks.
     *
     * @param doubtHits whether a site of unknown strand is hit if it would be on either strand, or only at its own base
     */
    SiteHits(Study study, Motif motif, int blocks, boolean doubtHits) {
        this.doubtHits = doubtHits;
        this.study = study;
        this.motif = motif;
        segments = study.segments(blocks);
        contigs = ContigCatalogue.index(study.contigs());
        unmerged = study.stores().stream().anyMatch(store -> store.info().strands() == StrandState.LOOKS_UNMERGED);
    }

    /** Takes the bases that a variant changes. One that changes none inserts bases before its start. */
    void add(Interval variant) {
        Integer contig = contigs.get(ContigNames.key(variant.contig()));
        if (contig == null || variant.start() > Rows.MAX_POSITION) {
            return;
        }
        placed++;
        String name = study.contigs().get(contig).name();
        (variant.end() > variant.start() ? changes : insertions)
                .add(new Interval(name, variant.start(), Math.max(variant.end(), variant.start() + 1), ""));
        if (changes.size() + insertions.size() == VARIANTS_PER_PASS) {
            pass();
        }
    }

    /** The variants so far that lie on a contig with sites. */
    long placed() {
        return placed;
    }

    SiteSet finish() {
        pass();
        Map<String, int[]> positions = new HashMap<>();
        hits.forEach((key, found) -> {
            int[] sorted = found.build().sorted().toArray();
            positions.put(
                    key,
                    IntStream.range(0, sorted.length)
                            .filter(i -> i == 0 || sorted[i] > sorted[i - 1])
                            .map(i -> sorted[i])
                            .toArray());
        });
        return new SiteSet(positions);
    }

    private void pass() {
        IntervalMask changed = new IntervalMask(changes);
        IntervalMask inserted = new IntervalMask(insertions);
        SiteReader reader = new SiteReader(study);
        for (Segment segment : segments) {
            String contig = study.contigs().get(segment.contig()).name();
            int from = Math.max(0, segment.from() - MARGIN);
            int to = (int) Math.min(Integer.MAX_VALUE, (long) segment.to() + MARGIN);
            int[] changedBounds = changed.bounds(contig);
            int[] insertedBounds = inserted.bounds(contig);
            if (IntervalMask.touches(changedBounds, from, to) || IntervalMask.touches(insertedBounds, from, to)) {
                SiteTable sites = reader.read(new Segment(segment.contig(), from, to));
                for (int i = 0; i < sites.size(); i++) {
                    int position = sites.position()[i];
                    if (position >= segment.from()
                            && position < segment.to()
                            && isHit(position, strand(sites, i), changedBounds, insertedBounds)) {
                        hits.computeIfAbsent(ContigNames.key(contig), key -> IntStream.builder())
                                .add(position);
                    }
                }
            }
        }
        changes.clear();
        insertions.clear();
    }

    private boolean isHit(int position, byte strand, int[] changed, int[] inserted) {
        if (strand == Strand.NONE && !doubtHits) {
            return IntervalMask.covers(changed, position);
        }
        int before = motif.offset();
        int after = motif.bases().length() - 1 - before;
        int first = position - Math.max(strand == Strand.BOTTOM ? 0 : before, strand == Strand.TOP ? 0 : after);
        int end = (int) Math.min(
                Integer.MAX_VALUE,
                position + 1L + Math.max(strand == Strand.BOTTOM ? 0 : after, strand == Strand.TOP ? 0 : before));
        return IntervalMask.touches(changed, first, end) || IntervalMask.touches(inserted, first + 1, end);
    }

    /** A merged CpG lies on the top strand. Unmerged ones without a strand come in pairs, unless a row is missing. */
    private byte strand(SiteTable sites, int site) {
        if (sites.strand()[site] != Strand.NONE || !motif.isCpg()) {
            return sites.strand()[site];
        }
        if (!unmerged) {
            return Strand.TOP;
        }
        int[] position = sites.position();
        int first = site;
        int last = site;
        while (first > 0 && position[first - 1] == position[first] - 1) {
            first--;
        }
        while (last + 1 < sites.size() && position[last + 1] == position[last] + 1) {
            last++;
        }
        return (last - first) % 2 == 0 || last - first >= LONGEST_RUN
                ? Strand.NONE
                : (site - first) % 2 == 0 ? Strand.TOP : Strand.BOTTOM;
    }
}
