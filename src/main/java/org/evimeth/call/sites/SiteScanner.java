package org.evimeth.call.sites;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.evimeth.call.Settings;
import org.evimeth.call.SiteBlock.Reads;
import org.evimeth.call.SiteValue;
import org.evimeth.call.SiteValues;
import org.evimeth.call.data.Pooled;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.EffectEstimator;
import org.evimeth.call.evidence.SiteEffects;
import org.evimeth.call.evidence.SiteScores;
import org.evimeth.stats.fdr.Cutoffs;
import org.evimeth.study.Groups;
import org.evimeth.study.ResolvedDesign;

/** Puts a block's reads, the evidence model's scores and every listed statistic side by side. */
public final class SiteScanner {
    private final Settings settings;
    private final Groups groups;
    private final ResolvedDesign design;
    private final EffectEstimator estimator;
    private final List<SiteStatistic> statistics;

    /** A scanner of one study, for the thread that the estimator belongs to. */
    public SiteScanner(Settings settings, ResolvedDesign design, EffectEstimator estimator) {
        this.estimator = estimator;
        this.settings = settings;
        groups = design.groups();
        this.design = design;
        statistics = SiteStatistics.computed(settings.test());
    }

    /** The sites {@code from} to {@code to} of a table, which are also added to the counts of their fold. */
    public ScannedSites scan(
            SiteTable table, Pooled pooled, SiteScores scores, int from, int to, int fold, Cutoffs cutoffs) {
        SiteStatistic.Counts counts = new SiteStatistic.Counts(table, pooled, groups, settings.window());
        SiteEffects effects = estimator.sites(table, pooled, scores, from, to);
        boolean[] eligible = new boolean[to - from];
        int[] ranked = new int[Cutoffs.RANKS];
        for (int i = 0; i < eligible.length; i++) {
            int site = from + i;
            eligible[i] = settings.minDelta() == 0
                    || settings.isLargeEnough(design.size(effects.estimate()[i], () -> pooled.reads(site, site + 1)));
            if (eligible[i] && scores.rank[i] != Cutoffs.UNRANKED) {
                ranked[scores.rank[i]]++;
            }
        }
        cutoffs.add(fold, ranked, scores.nulls);
        SiteValues values = new SiteValues()
                .with(SiteValue.LOG_RATIO, scores.logRatio)
                .with(SiteValue.LOG_P, scores.logP)
                .with(SiteValue.ADJUSTED_DELTA, effects.estimate())
                .with(SiteValue.ADJUSTED_ERROR, effects.error());
        int[] position = new int[to - from];
        Arrays.setAll(position, i -> table.positionOnContig(from + i));
        return new ScannedSites(
                table.contigs().slice(from, to),
                position,
                Arrays.copyOfRange(table.strand(), from, to),
                shown(pooled, false, from, to),
                shown(pooled, true, from, to),
                eligible,
                scores.rank,
                effects.df(),
                values,
                statistics.stream()
                        .map(statistic -> statistic.score(counts, from, to))
                        .toList(),
                IntStream.range(0, groups.listed().size())
                        .mapToObj(index -> reads(pooled, groups.listedSet(index), from, to))
                        .toList());
    }

    private static Reads reads(Pooled pooled, int group, int from, int to) {
        return new Reads(pooled.methylated(group), pooled.depth(group)).slice(from, to);
    }

    private Reads shown(Pooled pooled, boolean asTreatment, int from, int to) {
        if (groups.named()) {
            return reads(pooled, asTreatment ? groups.treatment() : groups.control(), from, to);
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
