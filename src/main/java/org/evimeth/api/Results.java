package org.evimeth.api;

import htsjdk.samtools.util.Locatable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evimeth.call.Model;
import org.evimeth.call.Outcome;
import org.evimeth.call.Region;
import org.evimeth.call.SiteBlock;
import org.evimeth.call.data.ContigCatalogue;
import org.evimeth.call.data.Study;
import org.evimeth.genome.ContigNames;
import org.evimeth.genome.Interval;
import org.evimeth.io.OutputSet;
import org.evimeth.io.Progress;
import org.evimeth.io.UsageException;
import org.evimeth.option.DesignOptions;
import org.evimeth.option.OptionValues;
import org.evimeth.option.Provenance;
import org.evimeth.output.RunRecord;
import org.evimeth.output.contrasts.Overview;
import org.evimeth.stages.Decision;
import org.evimeth.stages.Scan;
import org.evimeth.stored.Shard;
import org.evimeth.study.SampleSheet;

/**
 * The tested sites and regions of an {@link Experiment}. The sites stay on disk, and each stream reads them as it goes.
 * Streams are in genome order, may be asked for many times and by any thread, and need no closing.
 *
 * <p>Results last until their experiment is closed. Closing them first frees their disk space early.
 */
public final class Results implements AutoCloseable {
    private final Workspace workspace;
    private final int threads;
    private final Remarks remarks;
    private final Publisher publisher;
    private final Model model;
    private final Study study;
    private final Provenance provenance;
    private final Map<String, Integer> contigIndex;
    private final List<Path> inputs;
    private final Path shard;
    private final Path spool;
    private final Decision decision;
    private volatile boolean closed;

    Results(Workspace workspace, SampleSheet sheet, Stores stores, CallOptions options, Remarks remarks) {
        this.workspace = workspace;
        this.remarks = remarks;
        threads = options.threads();
        inputs = options.inputs(List.of(sheet.files()));
        if (options.values.find(DesignOptions.CONTRASTS) != null) {
            throw new UsageException("--contrasts gives several results, so it needs Pipeline.call or the stages");
        }
        Request request = Request.of(sheet, options, remarks);
        IdleAliases.warn(options, remarks);
        publisher = new Publisher(options, request.exclusions().aliases(), remarks);
        model = Pipeline.fit(request, stores, options, remarks);
        study = model.open(stores.all());
        contigIndex = ContigCatalogue.index(model.contigs());
        shard = workspace.scratch().newFile("evs");
        spool = workspace.scratch().newFile("regions");
        Scan.scan(model, study, Shard.Label.WHOLE, shard, threads, remarks);
        decision = new Decision(model, List.of(Shard.open(shard)), spool, threads, remarks);
        provenance = Pipeline.provenance(options, model, remarks);
    }

    /** Every tested site, called or not. */
    public Stream<SiteResult> sites() {
        return sites(blocks(0, decision.blocks()), 0, Integer.MAX_VALUE);
    }

    /** The tested sites inside a range, found by bisection. Their q-values are those of the whole test. */
    public Stream<SiteResult> sites(Locatable range) {
        Interval query = Locatables.interval(range);
        int contig = indexOf(query);
        int first = firstBlock(parts -> {
            SiteBlock last = parts.get(parts.size() - 1);
            return last.contig() > contig
                    || (last.contig() == contig && last.position()[last.size() - 1] >= query.start());
        });
        int end = firstBlock(parts -> {
            SiteBlock head = parts.get(0);
            return head.contig() > contig || (head.contig() == contig && head.position()[0] >= query.end());
        });
        return sites(blocks(first, end).filter(block -> block.contig() == contig), query.start(), query.end());
    }

    /** Every candidate or given region, called or not. */
    public Stream<RegionResult> regions() {
        return regionsWhere(region -> true);
    }

    /** The candidate or given regions that overlap a range. */
    public Stream<RegionResult> regions(Locatable range) {
        Interval query = Locatables.interval(range);
        int contig = indexOf(query);
        return regionsWhere(
                region -> region.contig() == contig && region.start() < query.end() && region.end() > query.start());
    }

    /** The called domains: long blocks of difference, with an FDR of their own. There are none if regions are given. */
    public Stream<RegionResult> domains() {
        requireOpen();
        return decision.domains().stream().map(domain -> new RegionResult(nameOf(domain.contig()), domain));
    }

    /** Counts the calls, in one pass over the sites, and writes nothing. */
    public Summary summary() {
        requireOpen();
        Outcome outcome = decision.write(List.of(), threads, Progress.SILENT);
        return new Summary(
                new RunRecord(model, study, provenance, outcome, List.of(), remarks.warnings(), Overview.NONE),
                List.of(),
                List.of());
    }

    /**
     * Writes the outputs of {@code evimeth call}, with the same bytes, under the options that were given to the test.
     *
     * @param prefix the start of every output's path, as in {@code results/study}; missing folders are made
     */
    public synchronized Summary write(Path prefix) {
        requireOpen();
        try (OutputSet outputs =
                publisher.open(prefix, List.of(inputs), model.design().declared(), new OptionValues())) {
            Contrasts one = new Contrasts(model, study);
            publisher.checkDisks(outputs, one, null);
            return publisher.publish(outputs, one, provenance, only -> decision);
        }
    }

    /** Frees these results. The experiment stays open. */
    @Override
    public void close() {
        closed = true;
        // If this fails, the files go with the experiment's folder.
        shard.toFile().delete();
        spool.toFile().delete();
    }

    private Stream<SiteBlock> blocks(int first, int end) {
        requireOpen();
        return IntStream.range(first, end).boxed().flatMap(index -> block(index).stream());
    }

    private Stream<SiteResult> sites(Stream<SiteBlock> blocks, int from, int to) {
        return blocks.flatMap(block -> IntStream.range(0, block.size())
                .filter(site -> block.position()[site] >= from && block.position()[site] < to)
                .mapToObj(site -> new SiteResult(nameOf(block.contig()), block, site)));
    }

    private Stream<RegionResult> regionsWhere(Predicate<Region> keep) {
        requireOpen();
        return decision.regions().stream()
                .filter(keep)
                .map(region -> new RegionResult(nameOf(region.contig()), region));
    }

    /** The first block that passes a test which all later blocks pass too; past the last block if none does. */
    private int firstBlock(Predicate<List<SiteBlock>> test) {
        int low = 0;
        int high = decision.blocks();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (test.test(block(middle))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private List<SiteBlock> block(int index) {
        requireOpen();
        return decision.block(index);
    }

    /** An unknown contig comes before all others, and so holds nothing. */
    private int indexOf(Interval query) {
        return contigIndex.getOrDefault(ContigNames.key(query.contig()), -1);
    }

    private String nameOf(int contig) {
        return model.contigs().get(contig).name();
    }

    private void requireOpen() {
        workspace.requireOpen();
        if (closed) {
            throw new IllegalStateException("the results are closed");
        }
    }
}
