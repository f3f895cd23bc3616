package org.evimeth.call.sites;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.evimeth.call.FdrMethod;
import org.evimeth.call.Settings;
import org.evimeth.call.data.Groups;
import org.evimeth.call.data.Pooled;
import org.evimeth.call.data.SiteTable;
import org.evimeth.call.evidence.Evidence;
import org.evimeth.call.evidence.ExactEvidence;
import org.evimeth.call.evidence.ModeratedEvidence;
import org.evimeth.call.evidence.Noise;
import org.evimeth.stats.RatioTail;
import org.evimeth.stats.fdr.Cutoffs;
import org.jspecify.annotations.Nullable;

/** Runs every site test on a block. An instance belongs to one thread. */
public final class SiteScanner {
    private static final double[] ABSENT = {};

    private final Settings settings;
    private final Groups groups;
    private final Noise noise;
    private final ExactSites exact;
    private final ModeratedSites moderated;
    private final @Nullable SiteTest plugin;
    private final boolean wantP;

    /**
     * A scanned block.
     *
     * @param support by contrast and site of the table, a deviate that tells the region scan where a difference goes on
     */
    public record Result(ScannedSites sites, double[][] support) {}

    /** The tail is that of the tested degrees of freedom. */
    public SiteScanner(Settings settings, Groups groups, Noise noise, RatioTail tail) {
        this.settings = settings;
        this.groups = groups;
        this.noise = noise;
        wantP = groups.tested() > 2 || settings.method() == FdrMethod.BH;
        exact = new ExactSites(noise);
        moderated = new ModeratedSites(tail, groups.tested() - 1, wantP);
        plugin = SiteTests.plugin(settings.test());
    }

    /** Tests the sites {@code from} to {@code to} of a table, and adds them to the counts of their fold. */
    public Result scan(SiteTable table, Pooled pooled, Evidence evidence, int from, int to, int fold, Cutoffs cutoffs) {
        PooledTests tests = PooledTests.of(pooled, groups, table.size(), from, to, settings.window());
        SiteScores scores;
        if (evidence instanceof ExactEvidence libraries) {
            scores = exact.score(table.position(), pooled, libraries, from, to);
            Arrays.setAll(scores.logP, i -> tests.logFisher()[i] / noise.overdispersion());
        } else {
            scores = moderated.score(table.position(), (ModeratedEvidence) evidence, from, to);
        }
        ScannedSites sites = new ScannedSites(
                Arrays.copyOfRange(table.position(), from, to),
                Arrays.copyOfRange(table.strand(), from, to),
                tests.control(),
                tests.treatment(),
                scores.rank,
                scores.logRatio,
                tests.logClassic(),
                tests.logFisher(),
                tests.logScore(),
                wantP ? scores.logP : ABSENT,
                plugin == null ? ABSENT : runPlugin(plugin, table, from, to));
        int[] ranked = new int[Cutoffs.RANKS];
        for (int i = 0; i < sites.size(); i++) {
            if (scores.rank[i] != Cutoffs.UNRANKED && settings.isLargeEnough(sites.delta(i))) {
                ranked[scores.rank[i]]++;
            }
        }
        cutoffs.add(fold, ranked, scores.weights, scores.nullMass);
        return new Result(sites, scores.support);
    }

    private double[] runPlugin(SiteTest test, SiteTable table, int from, int to) {
        int[] controls = members(groups.control());
        int[] treated = members(groups.treatment());
        SiteTest.Group control = new SiteTest.Group(new int[controls.length], new int[controls.length]);
        SiteTest.Group treatment = new SiteTest.Group(new int[treated.length], new int[treated.length]);
        double[] results = new double[to - from];
        for (int site = from; site < to; site++) {
            results[site - from] =
                    test.logStatistic(fill(control, controls, table, site), fill(treatment, treated, table, site));
        }
        return results;
    }

    private int[] members(int group) {
        return IntStream.range(0, groups.ofSample().length)
                .filter(sample -> groups.ofSample()[sample] == group)
                .toArray();
    }

    private static SiteTest.Group fill(SiteTest.Group group, int[] samples, SiteTable table, int site) {
        for (int i = 0; i < samples.length; i++) {
            group.methylated()[i] = table.methylated(samples[i])[site];
            group.depth()[i] = table.depth(samples[i])[site];
        }
        return group;
    }
}
