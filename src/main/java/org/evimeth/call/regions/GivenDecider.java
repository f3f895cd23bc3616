package org.evimeth.call.regions;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.evimeth.call.FdrMethod;
import org.evimeth.call.Model;
import org.evimeth.call.Region;
import org.evimeth.call.Settings;
import org.evimeth.call.evidence.Control;
import org.evimeth.call.evidence.EffectIntervals;
import org.evimeth.call.evidence.EvidenceModel;
import org.evimeth.call.evidence.Spread;
import org.evimeth.call.regions.BlockRegions.Part;
import org.evimeth.stats.RatioTail;
import org.evimeth.study.ResolvedDesign;

/**
 * Controls the FDR over given regions or tiles, in three passes that hold none of them for long. The first learns the
 * q-values and the empirical Bayes priors, the second counts the calls, and the third applies all that.
 */
public final class GivenDecider {
    /** Enough for Tweedie's formula, which takes an even sample of these. */
    private static final int MOST_DEVIATES = 1 << 19;

    private final List<List<Part>> blocks;
    private final RegionPlan plan;
    private final List<ScannedBlock> scanned;
    private final boolean hasDecoys;
    private final Settings settings;
    private final ResolvedDesign design;
    private final EvidenceModel evidence;
    private final RatioTail normal = new RatioTail(1);

    /** The blocks are those of the whole genome, in order. Each is asked for once in each pass. */
    public GivenDecider(List<List<Part>> blocks, List<ScannedBlock> scanned, Model model) {
        this.scanned = scanned;
        hasDecoys = RegionDecider.hasDecoys(scanned);
        this.blocks = blocks;
        evidence = model.evidence();
        plan = RegionPlan.of(model);
        settings = model.settings();
        design = model.design();
    }

    /** How the FDR is controlled. */
    public Control control() {
        return !byBh() ? evidence.bound() : hasDecoys ? Control.DECOYS : Control.BH;
    }

    private boolean byBh() {
        return settings.method() == FdrMethod.BH || (settings.method() == FdrMethod.AUTO && design.residualDf() > 0);
    }

    /** Whether there are p-values; if not, {@code q_bh} repeats {@code q_ebh}. */
    public boolean hasBh() {
        return evidence.givesPValues();
    }

    /** Passes on every decided region, in the order of the output. */
    public void decide(Consumer<Region> action) {
        StreamedStepUp byE = new StreamedStepUp();
        StreamedStepUp byP = new StreamedStepUp();
        RegionEstimates.Variances variances = new RegionEstimates.Variances();
        DoubleStream.Builder ranks = DoubleStream.builder();
        EvenSample deviates = new EvenSample(MOST_DEVIATES);
        forEach(finding -> {
            boolean barred = isBarred(finding);
            if (!barred && finding.rank() > Double.NEGATIVE_INFINITY) {
                ranks.add(finding.rank());
            }
            byE.add(logInverseE(finding, barred));
            byP.add(logP(finding, barred));
            variances.add(finding.spread());
            if (finding.deviate() > 0) {
                deviates.add(finding.deviate());
            }
        });
        DoubleUnaryOperator ebh = byE.close();
        DoubleUnaryOperator bh = byP.close();
        ToDoubleFunction<Spread> variance = variances.fit();
        DoubleUnaryOperator effect = RegionEstimates.effects(Arrays.stream(deviates.values()), design.testedDf());
        double level = settings.logLevel();
        DoubleUnaryOperator byRank = hasDecoys ? byDecoys(ranks.build().sorted().toArray()) : rank -> 0;
        Function<Finding, Finding.Verdict> judge = finding -> {
            boolean barred = isBarred(finding);
            double logQEbh = ebh.applyAsDouble(logInverseE(finding, barred));
            double logQBh = hasBh() ? bh.applyAsDouble(logP(finding, barred)) : logQEbh;
            if (hasDecoys && finding.sites() > 0) {
                logQBh = barred ? 0 : byRank.applyAsDouble(finding.rank());
            }
            return new Finding.Verdict(logQEbh, logQBh, byBh(), level);
        };
        IntSummaryStatistics calls = new IntSummaryStatistics();
        forEach(finding -> {
            if (finding.sites() > 0) {
                calls.accept(judge.apply(finding).called() ? 1 : 0);
            }
        });
        EffectIntervals plain = new EffectIntervals(design, settings.fdr());
        EffectIntervals selected = new EffectIntervals(design, settings.fdr() * calls.getAverage());

        forEach(finding -> {
            Finding.Verdict verdict = judge.apply(finding);
            action.accept(finding.decided(design, verdict, variance, effect, verdict.called() ? selected : plain));
        });
    }

    /** The way from a rank to its log q-value, given all ranks in ascending order. */
    private DoubleUnaryOperator byDecoys(double[] ranks) {
        double[] logQ = RegionDecider.byDecoys(scanned, ranks);
        return rank -> rank > Double.NEGATIVE_INFINITY ? logQ[Arrays.binarySearch(ranks, rank)] : 0;
    }

    private void forEach(Consumer<Finding> action) {
        GivenAssembly.forEach(plan, blocks, design.groups().readsLength(), action);
    }

    /** A region that is too small a difference still counts as a test, but cannot be called. */
    private boolean isBarred(Finding finding) {
        return finding.sites() > 0 && !settings.isLargeEnough(finding.size(design));
    }

    private static double logInverseE(Finding finding, boolean barred) {
        return barred ? Double.POSITIVE_INFINITY : -finding.logE();
    }

    private double logP(Finding finding, boolean barred) {
        double deviate = finding.deviate();
        return barred ? 0 : Double.isNaN(deviate) ? deviate : normal.logTail(deviate, RatioTail.KNOWN_VARIANCE);
    }
}
