package org.evimeth.call.regions;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.evimeth.call.FdrMethod;
import org.evimeth.call.Model;
import org.evimeth.call.Region;
import org.evimeth.call.Settings;
import org.evimeth.call.evidence.Control;
import org.evimeth.call.evidence.EffectIntervals;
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
    private final Model model;
    private final RatioTail normal = new RatioTail(1);

    /** The blocks are those of the whole genome, in order. Each is asked for once in each pass. */
    public GivenDecider(List<List<Part>> blocks, List<ScannedBlock> scanned, Model model) {
        this.scanned = scanned;
        hasDecoys = RegionDecider.hasDecoys(scanned);
        this.blocks = blocks;
        this.model = model;
        plan = RegionPlan.of(model);
        settings = model.settings();
        design = model.design();
    }

    /** How the FDR is controlled. */
    public Control control() {
        return !byBh() ? model.evidence().bound() : hasDecoys ? Control.DECOYS : Control.BH;
    }

    private boolean byBh() {
        return settings.method() == FdrMethod.BH || (settings.method() == FdrMethod.AUTO && design.residualDf() > 0);
    }

    /** Whether there are p-values; if not, {@code q_bh} repeats {@code q_ebh}. */
    public boolean hasBh() {
        return model.evidence().givesPValues();
    }

    /** Passes on every decided region, in the order of the output. */
    public void decide(Consumer<Region> action) {
        LocalTest test = new LocalTest(scanned, model);
        Family plain = new Family();
        Family local = new Family();
        RegionEstimates.Variances variances = new RegionEstimates.Variances();
        EvenSample deviates = new EvenSample(MOST_DEVIATES);
        forEach(finding -> {
            plain.add(finding, finding);
            local.add(test.of(finding), finding);
            variances.add(finding.spread());
            if (finding.deviate() > 0) {
                deviates.add(finding.deviate());
            }
        });
        BiFunction<Finding, Finding, Finding.Verdict> judge = plain.close();
        BiFunction<Finding, Finding, Finding.Verdict> judgeLocal = local.close();
        ToDoubleFunction<Spread> variance = variances.fit();
        DoubleUnaryOperator effect = RegionEstimates.effects(Arrays.stream(deviates.values()), design.testedDf());
        IntSummaryStatistics calls = new IntSummaryStatistics();
        forEach(finding -> {
            if (finding.sites() >= settings.minSites()) {
                calls.accept(judge.apply(finding, finding).called() ? 1 : 0);
            }
        });
        EffectIntervals each = new EffectIntervals(design, settings.fdr());
        EffectIntervals selected = new EffectIntervals(design, settings.fdr() * calls.getAverage());
        forEach(finding -> {
            Finding.Verdict verdict = judge.apply(finding, finding);
            Finding beyond = test.of(finding);
            action.accept(finding.decided(
                    design,
                    verdict,
                    test.decided(
                            beyond.adjusted().estimate(), judgeLocal.apply(beyond, finding), verdict, Optional.empty()),
                    variance,
                    effect,
                    verdict.called() ? selected : each));
        });
    }

    private void forEach(Consumer<Finding> action) {
        GivenAssembly.forEach(plan, blocks, design.groups().readsLength(), action);
    }

    /**
     * The tests that share an FDR. Each comes with its plain region, which the filters judge: one with too few sites is
     * no test, and one with too small a difference is a test that cannot be called.
     */
    private final class Family {
        private final StreamedStepUp byE = new StreamedStepUp();
        private final StreamedStepUp byP = new StreamedStepUp();
        private final DoubleStream.Builder ranks = DoubleStream.builder();

        void add(Finding test, Finding region) {
            if (!Double.isNaN(test.logE()) && region.sites() >= settings.minSites()) {
                Finding counted = counted(test, region);
                if (counted.rank() > Double.NEGATIVE_INFINITY) {
                    ranks.add(counted.rank());
                }
                byE.add(-counted.logE());
                byP.add(logP(counted));
            }
        }

        /** Ends the counting, and gives the way from a test and its region to the verdict. */
        BiFunction<Finding, Finding, Finding.Verdict> close() {
            DoubleUnaryOperator ebh = byE.close();
            DoubleUnaryOperator bh = byP.close();
            double[] sorted = ranks.build().sorted().toArray();
            double[] byDecoys = hasDecoys ? RegionDecider.byDecoys(scanned, sorted) : sorted;
            return (test, region) -> {
                if (Double.isNaN(test.logE())) {
                    return Finding.Verdict.NONE;
                }
                if (region.sites() < settings.minSites()) {
                    return new Finding.Verdict(0, 0, byBh(), settings.logLevel(), Double.NEGATIVE_INFINITY);
                }
                Finding counted = counted(test, region);
                double logQEbh = ebh.applyAsDouble(-counted.logE());
                double logQBh = hasBh() ? bh.applyAsDouble(logP(counted)) : logQEbh;
                if (hasDecoys) {
                    logQBh = counted.rank() > Double.NEGATIVE_INFINITY
                            ? byDecoys[Arrays.binarySearch(sorted, counted.rank())]
                            : 0;
                }
                double score = !byBh() ? counted.logE() : hasDecoys ? counted.rank() : counted.deviate();
                return new Finding.Verdict(logQEbh, logQBh, byBh(), settings.logLevel(), score);
            };
        }

        private Finding counted(Finding test, Finding region) {
            return settings.isLargeEnough(region.size(design))
                    ? test
                    : test.with(Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, 0, test.adjusted());
        }

        private double logP(Finding test) {
            return normal.logTail(test.deviate(), RatioTail.KNOWN_VARIANCE);
        }
    }
}
