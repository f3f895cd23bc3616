package org.evimeth.stages;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.evimeth.call.FdrMethod;
import org.evimeth.call.Model;
import org.evimeth.call.data.Bundle;
import org.evimeth.call.data.Pooled;
import org.evimeth.call.data.SegmentReader;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.data.Study;
import org.evimeth.call.evidence.EffectEstimator;
import org.evimeth.call.evidence.SiteScores;
import org.evimeth.call.evidence.TableEvidence;
import org.evimeth.call.regions.Bins;
import org.evimeth.call.regions.BlockRegions;
import org.evimeth.call.regions.GivenRegions;
import org.evimeth.call.regions.RegionScanner;
import org.evimeth.call.regions.ScannedBlock;
import org.evimeth.call.sites.ScannedSites;
import org.evimeth.call.sites.SiteScanner;
import org.evimeth.stats.RatioTail;
import org.evimeth.stats.fdr.Cutoffs;
import org.evimeth.stats.series.Gaps;
import org.evimeth.study.ResolvedDesign;

/**
 * Scans one bundle at a time, in blocks. No window crosses a block's border, so each border is moved on to the widest
 * gap nearby; the segments on both sides of it work out the same place. An instance belongs to one thread.
 */
final class SegmentScanner {
    /** How many sites on a border may move. */
    static final int BORDER_SEARCH = 128;

    /** The sites beyond a block that inform its local variance. */
    private static final int VARIANCE_FLANK = 48;

    private final Model model;
    private final ResolvedDesign design;
    private final GivenRegions given;
    private final Cutoffs cutoffs;
    private final SegmentReader reader;
    private final RatioTail tail;
    private final SiteScanner sites;
    private final EffectEstimator effects;
    private final int flank;

    /** A segment's blocks, and how much each filter dropped from it. */
    record Result<T>(List<T> blocks, long[] dropped) {}

    SegmentScanner(Model model, Study study, GivenRegions given, Cutoffs cutoffs) {
        this.model = model;
        design = model.design();
        this.given = given;
        this.cutoffs = cutoffs;
        reader = new SegmentReader(study, model.segments());
        tail = new RatioTail(design.testedDf());
        effects = new EffectEstimator(design, model.evidence());
        sites = new SiteScanner(model.settings(), design, effects);
        int overhang = model.settings().searches() ? 0 : GivenRegions.OVERHANG;
        flank = Math.max(model.settings().window(), overhang + VARIANCE_FLANK);
    }

    /** The number gives the blocks their folds and decoys; {@code kept} makes what is kept of each. */
    <T> Result<T> scan(Bundle bundle, int number, BiFunction<ScannedBlock, ScannedSites, T> kept) {
        SegmentReader.Flanked read = reader.read(bundle, flank + BORDER_SEARCH);
        SiteTable table = read.sites().byUnit(design);
        long own = (long) read.to() - read.from();
        int parts = (int) Math.max(1, Math.round((double) own / model.blockSites()));
        List<T> blocks = new ArrayList<>();
        for (int part = 0; part < parts; part++) {
            int from = border(table, read.from() + (int) (own * part / parts));
            int to = border(table, read.from() + (int) (own * (part + 1) / parts));
            if (from < to) {
                int first = Math.max(0, from - flank);
                SiteTable block = table.slice(first, Math.min(table.size(), to + flank));

                blocks.add(scan(block, from - first, to - first, number + part, kept));
            }
        }
        return new Result<>(blocks, read.dropped());
    }

    private <T> T scan(SiteTable table, int from, int to, int number, BiFunction<ScannedBlock, ScannedSites, T> kept) {
        int fold = number % Cutoffs.FOLDS;
        TableEvidence tested = prepare(table, number);
        boolean wantP = design.testedDf() > 1 || model.settings().method() == FdrMethod.BH;
        SiteScores scores = tested.evidence().sites(from, to, tail, wantP);
        ScannedSites scanned = sites.scan(table, tested.pooled(), scores, from, to, fold, cutoffs);

        BlockRegions regions = model.settings().searches()
                ? RegionScanner.scan(model, tested, scores.estimates, tail, from, to, fold)
                : given.scan(tested, strand -> prepare(strand, number), tail, from, to);
        regions.bins = Bins.scan(design, tested, from, to);
        return kept.apply(new ScannedBlock(table.contig(from), fold, to - from, regions), scanned);
    }

    private TableEvidence prepare(SiteTable table, int number) {
        Pooled pooled = new Pooled(table, design.groups());
        return new TableEvidence(table, pooled, model.evidence().evidence(table, pooled, number), effects);
    }

    static int border(SiteTable table, int nominal) {
        return nominal == 0 || nominal == table.size()
                ? nominal
                : Gaps.widest(table.position(), nominal, Math.min(table.size(), nominal + BORDER_SEARCH));
    }
}
