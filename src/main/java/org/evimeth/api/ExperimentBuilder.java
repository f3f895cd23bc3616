package org.evimeth.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.evimeth.counts.Mark;
import org.evimeth.counts.store.Rows;
import org.evimeth.counts.store.StoreInfo;
import org.evimeth.counts.store.StoreWriter;
import org.evimeth.counts.store.StrandState;
import org.evimeth.genome.ContigNames;
import org.evimeth.genome.Motif;
import org.evimeth.genome.Strand;
import org.evimeth.io.InputException;
import org.evimeth.io.Progress;
import org.evimeth.study.Sample;
import org.evimeth.study.SampleSheet;

/**
 * Makes an {@link Experiment} from counts in memory: add the samples, then the sites in any order. The builder holds
 * the counts, 8 bytes for each sample at each site, until it is dropped. It belongs to one thread. Counts that cannot
 * be are refused with an {@link InputException}.
 */
public final class ExperimentBuilder {
    private final Map<String, Column> samples = new LinkedHashMap<>();
    private final Map<String, ContigRows> contigs = new TreeMap<>();

    private record Column(String group, Map<String, String> covariates) {}

    ExperimentBuilder() {}

    /** Adds a sample without covariates. */
    public ExperimentBuilder sample(String name, String group) {
        return sample(name, group, Map.of());
    }

    /** Adds a sample, with the other columns of its row in the sample table. */
    public ExperimentBuilder sample(String name, String group, Map<String, String> columns) {
        if (!contigs.isEmpty()) {
            throw new IllegalStateException("add all samples before the first site");
        }
        if (name.isBlank() || group.isBlank() || !Locatables.fitsInCell(name + group)) {
            throw new InputException("a sample needs a name and a group, without tabs or other control characters");
        }
        if (samples.putIfAbsent(name, new Column(group, new TreeMap<>(columns))) != null) {
            throw new InputException("two samples are named '" + name + "'");
        }
        return this;
    }

    /**
     * Adds a site. The arrays have an element for each sample, in order, and are copied.
     *
     * @param position of the C, counted from 1
     * @param depth all reads; 0 where a sample is missing
     */
    public ExperimentBuilder site(String contig, int position, int[] methylated, int[] depth) {
        if (!Locatables.isContigName(contig) || position < 1 || position - 1 > Rows.MAX_POSITION) {
            throw error(contig, position, "a site needs a contig and a position from 1 to " + (Rows.MAX_POSITION + 1));
        }
        if (methylated.length != samples.size() || depth.length != samples.size()) {
            throw error(contig, position, "each array needs one count for each of " + samples.size() + " samples");
        }
        for (int sample = 0; sample < depth.length; sample++) {
            if (methylated[sample] < 0 || methylated[sample] > depth[sample] || depth[sample] > Rows.MAX_DEPTH) {
                String name = List.copyOf(samples.keySet()).get(sample);
                throw error(
                        contig,
                        position,
                        "'" + name + "' cannot have " + methylated[sample] + " methylated reads of " + depth[sample]);
            }
        }
        contigs.computeIfAbsent(ContigNames.key(contig), key -> new ContigRows(contig, depth.length))
                .add(position - 1, methylated, depth);
        return this;
    }

    /** The experiment, whose sites are taken to be CpGs and are used as they are. The caller must close it. */
    public Experiment build() {
        return build(new CallOptions());
    }

    /**
     * The experiment. The caller must close it. The file of each of its samples is a temporary count store.
     *
     * @param options of which {@link CallOptions#tmpDir}, the threads, and the context and reference of
     *     {@link CallOptions#reading} apply; a reference checks the positions and merges the strands, as for files
     */
    public Experiment build(CallOptions options) {
        contigs.values().forEach(ContigRows::sort);
        return Workspace.fill(options, workspace -> {
            List<Sample> table = new ArrayList<>();
            samples.forEach((name, column) -> {
                Path store = workspace.scratch().newFile("evc");
                write(table.size(), name, Mark.of(options.reading()).motif(), store);
                table.add(new Sample(name, column.group, List.of(store), Optional.empty(), column.covariates));
            });
            return Experiment.read(workspace, SampleSheet.of(table), options, Progress.SILENT);
        });
    }

    private void write(int sample, String name, Motif context, Path store) {
        try (StoreWriter writer = new StoreWriter(store)) {
            contigs.values().forEach(contig -> contig.write(sample, writer));
            if (writer.finish(StoreInfo.of(context, StrandState.UNKNOWN)).sites() == 0) {
                throw new InputException("the sample '" + name + "' has no site with reads");
            }
        }
    }

    private static InputException error(String contig, int position, String problem) {
        return new InputException(contig + ":" + position + ": " + problem);
    }

    /** One contig's sites. A key holds a site's position above the index of its counts. */
    private static final class ContigRows {
        private final String name;
        private final int[][] methylated;
        private final int[][] depth;
        private long[] keys = new long[0];
        private int size;

        ContigRows(String name, int samples) {
            this.name = name;
            methylated = new int[samples][0];
            depth = new int[samples][0];
        }

        void add(int position, int[] siteMethylated, int[] siteDepth) {
            if (size == keys.length) {
                keys = Arrays.copyOf(keys, size + size / 2 + 16);
                Arrays.setAll(methylated, sample -> Arrays.copyOf(methylated[sample], keys.length));
                Arrays.setAll(depth, sample -> Arrays.copyOf(depth[sample], keys.length));
            }
            for (int sample = 0; sample < depth.length; sample++) {
                methylated[sample][size] = siteMethylated[sample];
                depth[sample][size] = siteDepth[sample];
            }
            keys[size] = ((long) position << Integer.SIZE) | size;
            size++;
        }

        void sort() {
            Arrays.sort(keys, 0, size);
            for (int i = 1; i < size; i++) {
                if (position(i) == position(i - 1)) {
                    throw error(name, position(i) + 1, "the site was added twice");
                }
            }
        }

        void write(int sample, StoreWriter writer) {
            writer.contig(name, 0);
            for (int i = 0; i < size; i++) {
                int row = (int) keys[i];
                if (depth[sample][row] > 0) {
                    writer.add(position(i), methylated[sample][row], depth[sample][row], Strand.NONE);
                }
            }
        }

        private int position(int index) {
            return (int) (keys[index] >>> Integer.SIZE);
        }
    }
}
