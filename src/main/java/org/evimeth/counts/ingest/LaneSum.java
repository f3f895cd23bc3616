package org.evimeth.counts.ingest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.evimeth.counts.store.CountStore;
import org.evimeth.counts.store.MBias;
import org.evimeth.counts.store.Rows;
import org.evimeth.counts.store.StoreInfo;
import org.evimeth.counts.store.StoreOrigin;
import org.evimeth.counts.store.StoreScan;
import org.evimeth.counts.store.StoreWriter;
import org.evimeth.counts.store.StoredContig;
import org.evimeth.counts.store.StrandState;
import org.evimeth.genome.ContigNames;
import org.evimeth.genome.Strand;
import org.evimeth.io.InputException;

/** Adds up the stores of one sample's lanes, site by site. Contigs such as {@code 1} and {@code chr1} are one. */
final class LaneSum {
    /** One lane's share of a contig. */
    private record Part(CountStore store, int contig) {
        StoredContig stored() {
            return store.contigs().get(contig);
        }
    }

    private final Rows lane = new Rows();
    private Rows sum = new Rows();
    private Rows next = new Rows();

    private LaneSum() {}

    static StoreInfo write(List<CountStore> lanes, Path store) {
        Map<String, List<Part>> contigs = new LinkedHashMap<>();
        for (CountStore lane : lanes) {
            for (int contig = 0; contig < lane.contigs().size(); contig++) {
                Part part = new Part(lane, contig);
                contigs.computeIfAbsent(ContigNames.key(part.stored().name()), key -> new ArrayList<>())
                        .add(part);
            }
        }
        try (StoreWriter writer = new StoreWriter(store)) {
            LaneSum adder = new LaneSum();
            for (List<Part> parts : contigs.values()) {
                adder.writeContig(parts, writer);
            }
            return writer.finish(describe(lanes.stream().map(CountStore::info).toList()));
        }
    }

    private void writeContig(List<Part> parts, StoreWriter writer) {
        String name = parts.get(0).stored().name();
        int length = 0;
        List<int[]> blockStarts = new ArrayList<>();
        for (Part part : parts) {
            length = Math.max(length, part.stored().length());
            blockStarts.add(part.store.blockStarts(part.contig));
        }
        writer.contig(name, length);
        int[] cuts = StoreScan.cuts(blockStarts);
        for (int i = 1; i < cuts.length; i++) {
            sum.size = 0;
            for (Part part : parts) {
                part.store.read(part.contig, cuts[i - 1], cuts[i], lane);
                addLane(name);
            }
            writer.add(sum);
        }
    }

    private void addLane(String contig) {
        next.size = 0;
        int i = 0;
        for (int j = 0; j < lane.size; j++) {
            int position = lane.position[j];
            for (; i < sum.size && sum.position[i] < position; i++) {
                next.add(sum.position[i], sum.methylated[i], sum.depth[i], sum.strand[i]);
            }
            if (i == sum.size || sum.position[i] > position) {
                next.add(position, lane.methylated[j], lane.depth[j], lane.strand[j]);
                continue;
            }
            int depth = sum.depth[i] + lane.depth[j];
            if (depth > Rows.MAX_DEPTH) {
                throw new InputException("the lanes of one sample have more reads at " + contig + ":" + (position + 1)
                        + " than the limit of " + Rows.MAX_DEPTH);
            }
            byte strand = sum.strand[i] == Strand.NONE ? lane.strand[j] : sum.strand[i];
            next.add(position, sum.methylated[i++] + lane.methylated[j], depth, strand);
        }
        next.append(sum, i, sum.size - i);
        Rows spare = sum;
        sum = next;
        next = spare;
    }

    /** The conversion rate is the mean of the lanes' rates, weighted by their reads. */
    private static StoreInfo describe(List<StoreInfo> lanes) {
        List<StoreInfo.Input> inputs = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        Map<String, Long> dropped = new TreeMap<>();
        Set<StrandState> states = EnumSet.noneOf(StrandState.class);
        MBias.Tally mBias = new MBias.Tally();
        long rowsRead = 0;
        double converted = 0;
        double weight = 0;
        for (StoreInfo lane : lanes) {
            inputs.addAll(lane.inputs());
            warnings.addAll(lane.warnings());
            lane.dropped().forEach((key, count) -> dropped.merge(key, count, Long::sum));
            states.add(lane.strands());
            mBias.add(lane.mBias());
            rowsRead += lane.rowsRead();
            Double rate = lane.conversionRate();
            if (rate != null) {
                converted += rate * lane.reads();
                weight += (double) lane.reads();
            }
        }
        StrandState strands = states.size() == 1
                ? lanes.get(0).strands()
                : states.contains(StrandState.MERGED) ? StrandState.MERGED : StrandState.LOOKS_UNMERGED;
        Double rate = weight == 0 ? null : converted / weight;
        return new StoreInfo(
                inputs,
                rowsRead,
                0,
                0,
                0,
                dropped,
                lanes.get(0).context(),
                strands,
                rate,
                warnings,
                StoreOrigin.ofSum(lanes),
                mBias.toMBias());
    }
}
