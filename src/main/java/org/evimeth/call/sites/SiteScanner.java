package org.evimeth.call.sites;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.evimeth.call.Settings;
import org.evimeth.call.SiteBlock.Reads;
import org.evimeth.call.data.Groups;
import org.evimeth.call.data.Pooled;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.SiteScores;
import org.evimeth.stats.fdr.Cutoffs;
import org.evimeth.study.Design;

/** Puts a block's reads, the evidence model's scores and every listed statistic side by side. */
public final class SiteScanner {
    private final Settings settings;
    private final Groups groups;
    private final ToDoubleFunction<double[]> effect;
    private final List<SiteStatistic> statistics;

    /** A scanner of one study, for any thread. */
    public SiteScanner(Settings settings, Design design) {
        this.settings = settings;
        groups = Groups.of(design);
        effect = design.contrast().effect(design);
        statistics = SiteStatistics.computed(settings.test());
    }

    /** The sites {@code from} to {@code to} of a table, which are also added to the counts of their fold. */
    public ScannedSites scan(
            SiteTable table, Pooled pooled, SiteScores scores, int from, int to, int fold, Cutoffs cutoffs) {
        SiteStatistic.Counts counts = new SiteStatistic.Counts(table, pooled, groups, settings.window());
        boolean[] eligible = new boolean[to - from];
        int[] ranked = new int[Cutoffs.RANKS];
        for (int i = 0; i < eligible.length; i++) {
            eligible[i] = settings.minDelta() == 0
                    || settings.isLargeEnough(
                            effect.applyAsDouble(Pooled.levels(pooled.reads(from + i, from + i + 1))));
            if (eligible[i] && scores.rank[i] != Cutoffs.UNRANKED) {
                ranked[scores.rank[i]]++;
            }
        }
        cutoffs.add(fold, ranked, scores.nulls);
        return new ScannedSites(
                Arrays.copyOfRange(table.position(), from, to),
                Arrays.copyOfRange(table.strand(), from, to),
                shown(pooled, false, from, to),
                shown(pooled, true, from, to),
                eligible,
                scores.rank,
                scores.logRatio,
                scores.logP,
                statistics.stream()
                        .map(statistic -> statistic.score(counts, from, to))
                        .toList());
    }

    private Reads shown(Pooled pooled, boolean asTreatment, int from, int to) {
        if (groups.named()) {
            int group = asTreatment ? groups.treatment() : groups.control();
            return new Reads(
                    Arrays.copyOfRange(pooled.methylated(group), from, to),
                    Arrays.copyOfRange(pooled.depth(group), from, to));
        }
        Reads reads = new Reads(new int[to - from], new int[to - from]);
        for (int i = from; i < to; i++) {
            int group = groups.shown(pooled.reads(i, i + 1), asTreatment);
            reads.methylated()[i - from] = pooled.methylated(group)[i];
            reads.depth()[i - from] = pooled.depth(group)[i];
        }
        return reads;
    }
}
