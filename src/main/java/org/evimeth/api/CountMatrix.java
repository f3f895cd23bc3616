package org.evimeth.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evimeth.call.data.ContigCatalogue;
import org.evimeth.call.data.Controls;
import org.evimeth.call.data.Filters;
import org.evimeth.call.data.Segment;
import org.evimeth.call.data.SiteReader;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.data.Study;
import org.evimeth.counts.store.StoreInfo;
import org.evimeth.counts.store.StoreWriter;
import org.evimeth.genome.Contig;
import org.evimeth.genome.Interval;
import org.evimeth.genome.IntervalMask;
import org.evimeth.io.Progress;
import org.evimeth.study.ResolvedDesign;
import org.jspecify.annotations.Nullable;

/** The selected counts of an experiment, joined by position one segment at a time. */
final class CountMatrix {

    private static final int MOST_BLOCKS = 8;
    private static final int BLOCKS_OF_ALL_SAMPLES = 256;

    private final Workspace workspace;
    private final Study study;
    private final @Nullable IntervalMask ranges;

    CountMatrix(Workspace workspace, List<String> names, Stores stores, Selection selection) {
        this(workspace, names, stores, selection, 1, Controls.NONE);
    }

    /** Keeps the sites at which this many samples have reads. */
    CountMatrix(
            Workspace workspace,
            List<String> names,
            Stores stores,
            Selection selection,
            int minSamples,
            Controls controls) {
        workspace.requireOpen();
        this.workspace = workspace;
        List<Interval> selected = selection.ranges();
        ranges = selected == null ? null : new IntervalMask(selected);
        ResolvedDesign design = ResolvedDesign.ungrouped(names);
        Filters filters = new Filters(
                selection.minDepth(),
                selection.maxDepth(),
                minSamples,
                selected == null ? List.of() : selected,
                selection.exclusions(),
                controls,
                false);
        List<Contig> contigs = ContigCatalogue.of(names, stores.all(), stores.reference(), List.of(), Progress.SILENT);
        study = new Study(design, stores.all(), contigs, filters);
    }

    Study study() {
        return study;
    }

    List<Contig> contigs() {
        return study.contigs().stream()
                .filter(contig -> ranges == null || ranges.bounds(contig.name()).length > 0)
                .toList();
    }

    Stream<SiteCounts> sites() {
        return segments().stream().flatMap(segment -> {
            SiteTable table = read(segment);
            return IntStream.range(0, table.size())
                    .mapToObj(row -> new SiteCounts(contig(segment).name(), table, row));
        });
    }

    /** Writes a new store for each sample, of the sites that pass. */
    List<Path> write(Predicate<? super SiteCounts> keep) {
        List<Path> files = study.stores().stream()
                .map(store -> workspace.scratch().newFile("evc"))
                .toList();
        List<StoreWriter> writers = new ArrayList<>();
        long[] kept = new long[files.size()];
        try {
            files.forEach(file -> writers.add(new StoreWriter(file)));
            int current = -1;
            for (Segment segment : segments()) {
                Contig contig = contig(segment);
                if (segment.contig() != current) {
                    writers.forEach(writer -> writer.contig(contig.name(), contig.length()));
                    current = segment.contig();
                }
                SiteTable table = read(segment);
                for (int row = 0; row < table.size(); row++) {
                    if (keep.test(new SiteCounts(contig.name(), table, row))) {
                        copy(table, row, writers, kept);
                    }
                }
            }
            for (int sample = 0; sample < kept.length; sample++) {
                writers.get(sample).finish(filtered(study.stores().get(sample).info(), kept[sample]));
            }
        } finally {
            writers.forEach(StoreWriter::close);
        }
        return files;
    }

    private static void copy(SiteTable table, int row, List<StoreWriter> writers, long[] kept) {
        for (int sample = 0; sample < kept.length; sample++) {
            int depth = table.depth(sample)[row];
            if (depth > 0) {
                writers.get(sample)
                        .add(table.position()[row], table.methylated(sample)[row], depth, table.strand()[row]);
                kept[sample]++;
            }
        }
    }

    private static StoreInfo filtered(StoreInfo info, long kept) {
        Map<String, Long> dropped = new LinkedHashMap<>(info.dropped());
        if (kept < info.sites()) {
            dropped.merge("sites_filtered_out", info.sites() - kept, Long::sum);
        }
        return info.withDropped(dropped);
    }

    /** Those that can hold a selected site, in genome order. */
    List<Segment> segments() {
        int blocks = Math.max(
                1, Math.min(MOST_BLOCKS, BLOCKS_OF_ALL_SAMPLES / study.stores().size()));
        return study.segments(blocks).stream().filter(this::isSelected).toList();
    }

    private boolean isSelected(Segment segment) {
        if (ranges == null) {
            return true;
        }
        int[] bounds = ranges.bounds(contig(segment).name());
        int found = Arrays.binarySearch(bounds, segment.from());
        int next = found < 0 ? -found - 1 : found + 1;
        return IntervalMask.covers(bounds, segment.from()) || (next < bounds.length && bounds[next] < segment.to());
    }

    private SiteTable read(Segment segment) {
        workspace.requireOpen();
        return new SiteReader(study).read(segment);
    }

    private Contig contig(Segment segment) {
        return study.contigs().get(segment.contig());
    }
}
