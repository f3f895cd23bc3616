package org.evimeth.call.sites;

import java.util.Arrays;
import java.util.List;
import org.evimeth.call.FdrMethod;
import org.evimeth.call.Settings;
import org.evimeth.call.SiteBlock;
import org.evimeth.stats.fdr.SiteBets;
import org.evimeth.stats.fdr.StepUp;
import org.jspecify.annotations.Nullable;

/**
 * Controls the FDR over all sites, for each test. It sees every block twice: first through {@link #tally}, and after
 * {@link #close} through {@link #decide}.
 */
public final class SiteDecider {
    private final Settings settings;
    private final SiteBets bets;
    private final @Nullable SiteTest plugin;
    private final StepUp chosen = new StepUp();
    private final StepUp classic = new StepUp();
    private final StepUp fisher = new StepUp();
    private final StepUp score = new StepUp();

    /** The default model's own e-BH, which is {@link #chosen} unless another test or method decides. */
    private final StepUp fseb;

    /** A decided block, and how many of its sites the default model's e-BH calls. */
    public record Decided(SiteBlock block, int fsebCalls) {}

    /** Takes the bets that the whole genome's cut-off counts placed. */
    public SiteDecider(Settings settings, SiteBets bets) {
        this.settings = settings;
        this.bets = bets;
        plugin = SiteTests.plugin(settings.test());
        fseb = settings.test().equals(SiteTests.FSEB) && !usesBh() ? chosen : new StepUp();
    }

    /** Whether the calls come from BH rather than e-BH. */
    public boolean usesBh() {
        return settings.method() == FdrMethod.BH || (settings.method() == FdrMethod.AUTO && givesPValues());
    }

    private boolean givesPValues() {
        return plugin == null
                ? List.of(SiteTests.FISHER, SiteTests.SCORE).contains(settings.test())
                : plugin.kind() == SiteTest.Kind.P_VALUE;
    }

    /** Prepares a block on any thread, and returns the step that counts it; the steps must run one at a time. */
    public Runnable tally(ScannedSites sites, int fold) {
        double[] inverseE = negated(logE(sites, fold));
        double[] deciding = deciding(sites, inverseE);
        return () -> {
            chosen.addAll(deciding);
            if (!fseb.equals(chosen)) {
                fseb.addAll(filtered(sites, inverseE));
            }
            classic.addAll(negated(sites.logClassic()));
            fisher.addAll(sites.logFisher());
            score.addAll(sites.logScore());
        };
    }

    /** Ends the tally. Returns the number of calls, or a little less. */
    public long close(long sites) {
        for (StepUp other : List.of(classic, fisher, score)) {
            other.close(sites, 0);
        }
        if (!fseb.equals(chosen)) {
            fseb.close(sites, 0);
        }
        return chosen.close(sites, settings.logLevel());
    }

    /** Gives a block its q-values and calls, on any thread. */
    public Decided decide(ScannedSites sites, int contig, int fold, CallEstimator estimator) {
        double[] logE = logE(sites, fold);
        double[] inverseE = negated(logE);
        double[] logQ = chosen.logQ(deciding(sites, inverseE));
        double[] delta = new double[sites.size()];
        boolean[] called = new boolean[sites.size()];
        double level = settings.logLevel();
        for (int i = 0; i < delta.length; i++) {
            delta[i] = sites.delta(i);
            called[i] = logQ[i] <= level;
        }
        SiteBlock block = new SiteBlock(
                contig,
                sites.size(),
                sites.position(),
                sites.strand(),
                sites.control(),
                sites.treatment(),
                delta,
                new SiteBlock.Test(logE, logQ),
                new SiteBlock.Test(sites.logClassic(), classic.logQ(negated(sites.logClassic()))),
                new SiteBlock.Test(sites.logFisher(), fisher.logQ(sites.logFisher())),
                new SiteBlock.Test(sites.logScore(), score.logQ(sites.logScore())),
                called,
                estimator.estimate(sites, called));
        return new Decided(block, passing(fseb.equals(chosen) ? logQ : fseb.logQ(filtered(sites, inverseE))));
    }

    /** How many of a block's log q-values pass. */
    public int passing(double[] logQ) {
        double level = settings.logLevel();
        int count = 0;
        for (double value : logQ) {
            count += value <= level ? 1 : 0;
        }
        return count;
    }

    private double[] logE(ScannedSites sites, int fold) {
        double[] logE = new double[sites.size()];
        for (int i = 0; i < logE.length; i++) {
            logE[i] = bets.logE(fold, sites.rank()[i], sites.logRatio()[i]);
        }
        return logE;
    }

    /** The log p-values, or the logs of 1/e, that decide the calls. */
    private double[] deciding(ScannedSites sites, double[] inverseE) {
        double[] values =
                switch (settings.test()) {
                    case SiteTests.FSEB -> usesBh() ? sites.logP() : inverseE;
                    case SiteTests.CLASSIC -> negated(sites.logClassic());
                    case SiteTests.FISHER -> sites.logFisher();
                    case SiteTests.SCORE -> sites.logScore();
                    default -> givesPValues() ? sites.plugin() : negated(sites.plugin());
                };
        if (givesPValues() && !usesBh()) {
            values = Arrays.stream(values).map(StepUp::calibrate).toArray();
        }
        return filtered(sites, values);
    }

    /** Sites with too small a difference get p = 1 before the step-up; dropping them afterwards would void the FDR. */
    private double[] filtered(ScannedSites sites, double[] logP) {
        if (settings.minDelta() == 0) {
            return logP;
        }
        double[] kept = new double[logP.length];
        Arrays.setAll(kept, i -> settings.isLargeEnough(sites.delta(i)) ? logP[i] : 0);
        return kept;
    }

    private static double[] negated(double[] values) {
        double[] negated = new double[values.length];
        for (int i = 0; i < negated.length; i++) {
            negated[i] = -values[i];
        }
        return negated;
    }
}
