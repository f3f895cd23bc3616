package org.evimeth.call.regions;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.evimeth.call.FdrMethod;
import org.evimeth.call.Model;
import org.evimeth.call.Region;
import org.evimeth.call.Settings;
import org.evimeth.call.evidence.Control;
import org.evimeth.call.evidence.EffectIntervals;
import org.evimeth.call.evidence.Spread;
import org.evimeth.stats.fdr.DecoyFdr;
import org.evimeth.stats.fdr.StepUp;
import org.evimeth.study.ResolvedDesign;

/**
 * Controls the FDR over the regions that were found, and separately over the domains. Every join and filter comes
 * first, so it holds for them as reported.
 */
public final class RegionDecider {
    private final List<ScannedBlock> blocks;
    private final Settings settings;

    private final ResolvedDesign design;
    private final DoubleUnaryOperator effect;

    /**
     * The decided regions, in genome order.
     *
     * @param domains those that e-BH calls
     * @param control how the FDR of the regions is controlled
     * @param hasBh whether there is a BH estimate; if not, {@code q_bh} repeats {@code q_ebh}
     */
    public record Result(List<Region> regions, List<Region> domains, Control control, boolean hasBh) {}

    private RegionDecider(List<ScannedBlock> blocks, Model model) {
        this.blocks = blocks;

        settings = model.settings();
        design = model.design();
        effect = RegionEstimates.effects(RegionEstimates.sampledWindows(blocks), design.testedDf());
    }

    /** Decides from every block of the genome, in order. */
    public static Result decide(List<ScannedBlock> blocks, Model model) {
        RegionDecider decider = new RegionDecider(blocks, model);
        Assembly found = new Assembly(blocks, model.settings().fdr());
        boolean hasBh = hasDecoys(blocks);
        boolean byBh = hasBh && model.settings().method() != FdrMethod.EBH;
        return new Result(
                decider.decide(found.regions, hasBh, byBh),
                decider.decide(found.domains, false, false).stream()
                        .filter(Region::called)
                        .toList(),
                byBh ? Control.DECOYS : model.evidence().bound(),
                hasBh);
    }

    private List<Region> decide(List<Finding> findings, boolean hasBh, boolean byBh) {
        double[] ebh = StepUp.logQValues(
                Arrays.stream(unlessBarred(findings, Finding::logE))
                        .map(logE -> -logE)
                        .toArray(),
                1);
        double[] bh = hasBh ? byDecoys(blocks, unlessBarred(findings, Finding::rank)) : ebh;
        RegionEstimates.Variances variances = new RegionEstimates.Variances();
        findings.forEach(finding -> variances.add(finding.spread()));
        ToDoubleFunction<Spread> variance = variances.fit();
        List<Finding.Verdict> verdicts = IntStream.range(0, findings.size())
                .mapToObj(i -> new Finding.Verdict(ebh[i], bh[i], byBh, settings.logLevel()))
                .toList();
        // Every found region was selected, called or not. The share of the sites that are called stands for k/n.
        long called = IntStream.range(0, findings.size())
                .filter(i -> verdicts.get(i).called())
                .mapToLong(i -> findings.get(i).sites())
                .sum();
        long sites = blocks.stream().mapToLong(ScannedBlock::sites).sum();
        EffectIntervals intervals =
                new EffectIntervals(design, settings.fdr() * Math.max(1, called) / Math.max(1, sites));

        return IntStream.range(0, findings.size())
                .mapToObj(i -> findings.get(i).decided(design, verdicts.get(i), variance, effect, intervals))
                .toList();
    }

    /** Each region's log evidence, or none where its difference is too small to be called. */
    private double[] unlessBarred(List<Finding> findings, ToDoubleFunction<Finding> evidence) {
        return findings.stream()
                .mapToDouble(finding -> settings.isLargeEnough(finding.size(design))
                        ? evidence.applyAsDouble(finding)
                        : Double.NEGATIVE_INFINITY)
                .toArray();
    }

    static boolean hasDecoys(List<ScannedBlock> blocks) {
        return blocks.stream().anyMatch(block -> block.regions().testableDecoys > 0);
    }

    /** Where missing samples leave windows without a decoy, the decoys of the others count for more. */
    static double[] byDecoys(List<ScannedBlock> blocks, double[] scores) {
        double testable = 0;
        double testableDecoys = 0;
        DoubleStream.Builder decoys = DoubleStream.builder();
        for (ScannedBlock block : blocks) {
            testable += block.regions().testable;
            testableDecoys += block.regions().testableDecoys;
            for (float decoy : block.regions().decoys) {
                decoys.add(decoy);
            }
        }
        return DecoyFdr.logQValues(scores, decoys.build().toArray(), testable / testableDecoys);
    }
}
