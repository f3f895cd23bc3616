package org.evimeth.call.sites;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.evimeth.call.FdrMethod;
import org.evimeth.call.Model;
import org.evimeth.call.Settings;
import org.evimeth.call.SiteBlock;
import org.evimeth.call.SiteValue;
import org.evimeth.call.data.ContigSpans;
import org.evimeth.call.evidence.Control;
import org.evimeth.call.evidence.EvidenceModel;
import org.evimeth.stats.fdr.SiteCalibration;
import org.evimeth.stats.fdr.StepUp;
import org.evimeth.study.ResolvedDesign;

/**
 * Controls the FDR over all sites, for each test. It sees every block twice: first through {@link #tally}, and after
 * {@link #close} through {@link #decide}.
 */
public final class SiteDecider {
    private final Settings settings;
    private final ResolvedDesign design;
    private final EvidenceModel evidence;
    private final SiteCalibration eValues;
    private final StepUp chosen = new StepUp();
    private final List<StepUp> baselines =
            SiteStatistics.BASELINES.stream().map(statistic -> new StepUp()).toList();

    /** The place of the deciding test among the scanned statistics, or -1 for the evidence model's. */
    private final int deciding;

    private final boolean givesPValues;

    /** The default model's own e-BH, which is {@link #chosen} unless another test or method decides. */
    private final StepUp fseb;

    /** The default model's q-values, where they do not come from e-BH at one level; else empty. */
    private final double[] logQByRank;

    private long rankedCalls;

    /** A decided block, where its contigs begin, and how many of its sites the default model's e-BH calls. */
    public record Decided(SiteBlock block, ContigSpans contigs, int fsebCalls) {
        /** One block for each contig. */
        public List<SiteBlock> byContig() {
            return contigs.count() == 1
                    ? List.of(block)
                    : IntStream.range(0, contigs.count())
                            .mapToObj(
                                    span -> block.slice(contigs.contig()[span], contigs.start(span), contigs.end(span)))
                            .toList();
        }
    }

    /** Takes the e-values that the whole genome's cut-off counts gave. */
    public SiteDecider(Model model, SiteCalibration eValues) {
        settings = model.settings();
        design = model.design();
        evidence = model.evidence();
        this.eValues = eValues;
        logQByRank = eValues.logQByRank();
        List<SiteStatistic> computed = SiteStatistics.computed(settings.test());
        deciding = computed.stream().map(SiteStatistic::name).toList().indexOf(settings.test());
        givesPValues = deciding >= 0 && computed.get(deciding).givesPValues();
        fseb = deciding < 0 && !usesBh() ? chosen : new StepUp();
    }

    /** How the FDR of the calls is controlled. */
    public Control control() {
        return usesBh() ? Control.BH : deciding < 0 ? evidence.siteControl() : Control.EBH;
    }

    private boolean usesBh() {
        return settings.method() == FdrMethod.BH || (settings.method() == FdrMethod.AUTO && givesPValues);
    }

    /** Prepares a block on any thread, and returns the step that counts it; the steps must run one at a time. */
    public Runnable tally(ScannedSites sites, int fold) {
        boolean ranked = logQByRank.length > 0;
        double[] inverseE = ranked ? new double[0] : negated(logE(sites, fold));
        double[] decisive = isRanked() ? inverseE : deciding(sites, inverseE);
        int calls = isRanked() ? passing(fsebLogQ(sites, inverseE)) : 0;
        return () -> {
            chosen.addAll(decisive);
            rankedCalls += calls;
            if (!ranked && !fseb.equals(chosen)) {
                fseb.addAll(filtered(sites, inverseE));
            }
            for (int test = 0; test < baselines.size(); test++) {
                baselines.get(test).addAll(asLogP(sites, test));
            }
        };
    }

    /** Ends the tally. Returns the number of calls, or a little less. */
    public long close(long sites) {
        for (StepUp other : baselines) {
            other.close(sites, 0);
        }
        if (!fseb.equals(chosen)) {
            fseb.close(sites, 0);
        }
        return isRanked() ? rankedCalls : chosen.close(sites, settings.logLevel());
    }

    /** Gives a block its q-values and calls, on any thread. */
    public Decided decide(ScannedSites sites, int fold, CallEstimator estimator) {
        double[] logE = logE(sites, fold);
        double[] inverseE = negated(logE);
        double[] fsebLogQ = fsebLogQ(sites, inverseE);
        double[] logQ = fseb.equals(chosen) ? fsebLogQ : chosen.logQ(deciding(sites, inverseE));
        double[] delta = new double[sites.size()];
        boolean[] called = new boolean[sites.size()];
        double level = settings.logLevel();
        for (int i = 0; i < delta.length; i++) {
            delta[i] = sites.delta(i);
            called[i] = logQ[i] <= level;
        }
        sites.values().with(SiteValue.DELTA, delta).with(SiteValue.CHANGE, changes(sites, delta));
        estimator.estimate(sites, called);
        estimator.bound(sites, called);
        SiteBlock block = new SiteBlock(
                sites.contigs().contig()[0],
                sites.size(),
                sites.position(),
                sites.strand(),
                sites.control(),
                sites.treatment(),
                new SiteBlock.Test(logE, logQ),
                IntStream.range(0, baselines.size())
                        .mapToObj(test -> new SiteBlock.Test(
                                sites.statistics().get(test),
                                baselines.get(test).logQ(asLogP(sites, test))))
                        .toList(),
                called,
                sites.values(),
                sites.groups());
        return new Decided(block, sites.contigs(), passing(fsebLogQ));
    }

    private double[] changes(ScannedSites sites, double[] delta) {
        double[] change = sites.values().get(SiteValue.ADJUSTED_DELTA).clone();
        for (int i = 0; i < change.length; i++) {
            if (Double.isNaN(change[i])) {
                int site = i;
                change[i] = design.change(change[i], delta[i], () -> sites.listedLevels(site));
            }
        }
        return change;
    }

    /** Whether the sites' ranks alone decide the calls. */
    private boolean isRanked() {
        return logQByRank.length > 0 && fseb.equals(chosen);
    }

    private double[] fsebLogQ(ScannedSites sites, double[] inverseE) {
        if (logQByRank.length == 0) {
            return fseb.logQ(filtered(sites, inverseE));
        }
        double[] logQ = new double[sites.size()];
        for (int i = 0; i < logQ.length; i++) {
            logQ[i] = sites.eligible()[i] ? logQByRank[sites.rank()[i] + 1] : 0;
        }
        return logQ;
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
        double[] logRatio = sites.values().get(SiteValue.LOG_RATIO);
        for (int i = 0; i < logE.length; i++) {
            logE[i] = eValues.logE(fold, sites.rank()[i], logRatio[i]);
        }
        return logE;
    }

    /** A baseline's log p-values, or its logs of 1/e. */
    private static double[] asLogP(ScannedSites sites, int baseline) {
        double[] values = sites.statistics().get(baseline);
        return SiteStatistics.BASELINES.get(baseline).givesPValues() ? values : negated(values);
    }

    /** The log p-values, or the logs of 1/e, that decide the calls. */
    private double[] deciding(ScannedSites sites, double[] inverseE) {
        if (deciding < 0) {
            return filtered(sites, usesBh() ? sites.values().get(SiteValue.LOG_P) : inverseE);
        }
        double[] values = givesPValues
                ? sites.statistics().get(deciding)
                : negated(sites.statistics().get(deciding));
        if (givesPValues && !usesBh()) {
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
        Arrays.setAll(kept, i -> sites.eligible()[i] ? logP[i] : 0);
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
