package org.evimeth.call.levels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.evimeth.counts.store.CountStore;
import org.evimeth.counts.store.Rows;
import org.evimeth.counts.store.StoredContig;
import org.evimeth.genome.Contig;
import org.evimeth.genome.ContigNames;
import org.evimeth.genome.Interval;
import org.evimeth.genome.Strand;
import org.evimeth.io.InputException;
import org.evimeth.io.Parallel;
import org.evimeth.io.Progress;
import org.evimeth.stats.fseb.Fseb;
import org.evimeth.stats.shrinkage.ShrunkenUnits.Estimate;

/** Streams the levels of a sample's sites or regions in genome order, holding three blocks of the store a thread. */
public final class Levels {
    private static final int ABSENT = -1;
    private static final int MAX_SPANS_PER_TASK = 64;
    private static final int SHOWN_NAMES = 5;

    /** A range of one contig, which is numbered both in the output and in the store, unless the store lacks it. */
    private record Span(int contig, int stored, int start, int end, String name, byte strand) {}

    private final CountStore store;
    private final boolean pooled;
    private final List<Contig> contigs = new ArrayList<>();
    private final List<List<Span>> tasks = new ArrayList<>();

    private Levels(CountStore store, List<Interval> intervals, boolean pooled, Progress progress) {
        this.store = store;
        this.pooled = pooled;
        Map<String, Integer> numbers = new HashMap<>();
        List<StoredContig> stored = store.contigs();
        for (int i = 0; i < stored.size(); i++) {
            numbers.put(stored.get(i).name(), i);
            numbers.putIfAbsent(ContigNames.key(stored.get(i).name()), i);
        }
        Map<String, List<Interval>> byContig = new TreeMap<>(ContigNames.NATURAL_ORDER);
        for (Interval interval : intervals) {
            Integer number = numbers.getOrDefault(interval.contig(), numbers.get(ContigNames.key(interval.contig())));
            String name =
                    number == null ? interval.contig() : stored.get(number).name();
            byContig.computeIfAbsent(name, first -> new ArrayList<>()).add(interval);
        }
        List<String> absent = byContig.keySet().stream()
                .filter(name -> !numbers.containsKey(name))
                .toList();
        if (absent.size() == byContig.size()) {
            throw new InputException("the BED file names " + some(absent) + ", but the sample has only "
                    + some(stored.stream().map(StoredContig::name).toList()));
        }
        if (!absent.isEmpty()) {
            progress.warning("the sample has no reads on " + some(absent));
        }
        byContig.forEach((name, members) -> addContig(name, numbers.getOrDefault(name, ABSENT), members));
    }

    /** Every site that has reads. */
    public static Levels ofAllSites(CountStore store) {
        List<Interval> whole = store.contigs().stream()
                .map(contig -> new Interval(contig.name(), 0, contig.last() + 1, ""))
                .toList();
        return new Levels(store, whole, false, Progress.SILENT);
    }

    /** Each site inside any of the intervals, once. Its neighbours need not be inside. */
    public static Levels ofSites(CountStore store, List<Interval> intervals, Progress progress) {
        return new Levels(store, intervals, false, progress);
    }

    /** The pooled reads of each region. Regions may overlap. */
    public static Levels ofRegions(CountStore store, List<Interval> regions, Progress progress) {
        return new Levels(store, regions, true, progress);
    }

    /** Whether the levels are of regions. */
    public boolean pooled() {
        return pooled;
    }

    /** The contigs of the output, in its order, as the sample spells them. */
    public List<Contig> contigs() {
        return contigs;
    }

    /**
     * Hands over the levels in order, a batch at a time. They do not depend on the number of threads.
     *
     * @return the number of sites or regions that have reads
     */
    public long estimate(LevelOptions options, int threads, Progress progress, Consumer<List<Level>> sink) {
        long covered = countCovered();
        if (covered == 0) {
            throw new InputException("no site of the sample lies in the BED file's intervals; BED starts are 0-based");
        }
        Estimator estimator = new Estimator(
                options, Fseb.selectedAlpha(options.alpha(), options.simultaneous() ? 1 : covered, covered));
        progress.stage("Estimating " + covered + (pooled ? " regions" : " sites"), tasks.size());
        Parallel.<List<Level>>ordered(
                threads,
                tasks.size(),
                () -> {
                    Neighbourhood near = new Neighbourhood(store);
                    return task -> levels(tasks.get(task), near, estimator, options.window());
                },
                levels -> {
                    sink.accept(levels);
                    progress.advance(1);
                });
        return covered;
    }

    private static String some(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(names.size(), SHOWN_NAMES)))
                + (names.size() > SHOWN_NAMES ? ", ..." : "");
    }

    private void addContig(String name, int stored, List<Interval> intervals) {
        intervals.sort(Comparator.comparingInt(Interval::start).thenComparingInt(Interval::end));
        int contig = contigs.size();
        contigs.add(new Contig(
                name, intervals.stream().mapToInt(Interval::end).max().orElseThrow()));
        if (pooled) {
            intervals.forEach(region ->
                    add(new Span(contig, stored, region.start(), region.end(), region.name(), region.strand()), false));
        } else if (stored != ABSENT) {
            // Overlaps are trimmed, and the rest is cut where blocks start, so that a task holds one block's sites.
            int[] starts = store.blockStarts(stored);
            int done = 0;
            int block = 0;
            for (Interval interval : intervals) {
                for (done = Math.max(done, interval.start()); done < interval.end(); ) {
                    int before = block;
                    while (block < starts.length && starts[block] <= done) {
                        block++;
                    }
                    int end = block < starts.length ? Math.min(starts[block], interval.end()) : interval.end();
                    add(new Span(contig, stored, done, end, "", Strand.NONE), block != before);
                    done = end;
                }
            }
        }
    }

    private void add(Span span, boolean newTask) {
        if (newTask || tasks.isEmpty() || tasks.get(tasks.size() - 1).size() == MAX_SPANS_PER_TASK) {
            tasks.add(new ArrayList<>());
        }
        tasks.get(tasks.size() - 1).add(span);
    }

    private long countCovered() {
        Neighbourhood near = new Neighbourhood(store);
        long count = 0;
        for (List<Span> task : tasks) {
            for (Span span : task) {
                if (span.stored != ABSENT) {
                    int first = near.seek(span.stored, span.start);
                    int sites = near.rowAt(span.end) - first;
                    count += pooled ? Math.min(1, sites) : sites;
                }
            }
        }
        return count;
    }

    private List<Level> levels(List<Span> task, Neighbourhood near, Estimator estimator, int window) {
        List<Level> levels = new ArrayList<>();
        for (Span span : task) {
            if (pooled) {
                levels.add(region(span, near, estimator, window));
            } else {
                Rows rows = near.rows();
                int first = near.seek(span.stored, span.start);
                for (int row = first; row < rows.size && rows.position[row] < span.end; row++) {
                    int start = rows.position[row];
                    Span site = new Span(
                            span.contig,
                            span.stored,
                            start,
                            start + 1,
                            String.valueOf((char) rows.strand[row]),
                            Strand.NONE);
                    levels.add(level(site, rows, row, rows.methylated[row], rows.depth[row], 1, estimator));
                }
            }
        }
        return levels;
    }

    /** Sums the region a block at a time, and lays its flanks on either side of one row that stands for it. */
    private Level region(Span span, Neighbourhood near, Estimator estimator, int window) {
        Rows rows = near.rows();
        Rows flanks = new Rows();
        int row = 0;
        int sites = 0;
        long methylated = 0;
        long depth = 0;
        for (int done = span.start; span.stored != ABSENT && done < span.end; done = near.blockEnd()) {
            row = near.seek(span.stored, done);
            if (done == span.start) {
                flanks.append(rows, Math.max(0, row - window), Math.min(row, window));
            }
            for (int end = near.rowAt(Math.min(span.end, near.blockEnd())); row < end; row++) {
                if (Strand.agree(rows.strand[row], span.strand)) {
                    sites++;
                    methylated += rows.methylated[row];
                    depth += rows.depth[row];
                }
            }
        }
        if (sites == 0) {
            return new Level(span.contig, span.start, span.end, span.name, 0, 0, 0, Double.NaN, Double.NaN, Double.NaN);
        }
        int index = flanks.size;
        flanks.add(span.start, 0, 0, Strand.NONE);
        flanks.append(rows, row, Math.min(window, rows.size - row));
        return level(span, flanks, index, methylated, depth, sites, estimator);
    }

    private Level level(Span span, Rows rows, int index, long methylated, long depth, int sites, Estimator estimator) {
        long place = ((long) contigs.get(span.contig).name().hashCode() << 32) + span.start;
        Estimate estimate = estimator.estimate(rows, index, methylated, depth, sites, place);
        return new Level(
                span.contig,
                span.start,
                span.end,
                span.name,
                sites,
                methylated,
                depth,
                estimate.value(),
                estimate.interval().low(),
                estimate.interval().high());
    }
}
