package org.evimeth.call.regions;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.evimeth.call.FdrMethod;
import org.evimeth.call.Model;
import org.evimeth.call.Region;
import org.evimeth.call.Settings;
import org.evimeth.call.evidence.Control;
import org.evimeth.call.evidence.Effect;
import org.evimeth.call.evidence.EffectIntervals;
import org.evimeth.call.evidence.Spread;
import org.evimeth.io.Lazy;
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
    private final LocalTest surroundings;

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
        surroundings = new LocalTest(blocks, model);
        effect = RegionEstimates.effects(RegionEstimates.sampledWindows(blocks), design.testedDf());
    }

    /** Decides from every block of the genome, in order. */
    public static Result decide(List<ScannedBlock> blocks, Model model) {
        RegionDecider decider = new RegionDecider(blocks, model);
        Assembly found = new Assembly(blocks, model.settings().fdr());
        boolean hasBh = hasDecoys(blocks);
        boolean byBh = hasBh && model.settings().method() != FdrMethod.EBH;
        List<Region> domains = decider
                .decide(
                        found.domains,
                        false,
                        false,
                        domain -> domain.with(Double.NaN, Double.NaN, Double.NaN, Effect.NONE),
                        List.of())
                .stream()
                .filter(Region::called)
                .toList();
        return new Result(
                decider.decide(found.regions, hasBh, byBh, decider.surroundings::of, domains),
                domains,
                byBh ? Control.DECOYS : model.evidence().bound(),
                hasBh);
    }

    private List<Region> decide(
            List<Finding> findings, boolean hasBh, boolean byBh, UnaryOperator<Finding> test, List<Region> domains) {
        List<Finding> local = findings.stream().map(test).toList();
        List<Finding.Verdict> verdicts = judge(findings, findings, hasBh, byBh);
        List<Finding.Verdict> localVerdicts = judge(local, findings, byBh, byBh);
        RegionEstimates.Variances variances = new RegionEstimates.Variances();
        findings.forEach(finding -> variances.add(finding.spread()));
        ToDoubleFunction<Spread> variance = variances.fit();
        // Every found region was selected, called or not. The share of the sites that are called stands for k/n.
        long called = IntStream.range(0, findings.size())
                .filter(i -> verdicts.get(i).called())
                .mapToLong(i -> findings.get(i).sites())
                .sum();
        long sites = blocks.stream().mapToLong(ScannedBlock::sites).sum();
        EffectIntervals intervals =
                new EffectIntervals(design, settings.fdr() * Math.max(1, called) / Math.max(1, sites));

        NavigableMap<Long, Region> byStart = new TreeMap<>();
        domains.forEach(domain -> byStart.put(Bins.place(domain.contig(), domain.start()), domain));
        return IntStream.range(0, findings.size())
                .mapToObj(i -> {
                    Finding finding = findings.get(i);
                    Region.Local beyond = surroundings.decided(
                            local.get(i), localVerdicts.get(i), verdicts.get(i), holding(byStart, finding));
                    return finding.decided(design, verdicts.get(i), beyond, variance, effect, intervals);
                })
                .toList();
    }

    private static Optional<Region> holding(NavigableMap<Long, Region> domains, Finding region) {
        int middle = (region.start() + region.end()) >>> 1;
        return Optional.ofNullable(domains.floorEntry(Bins.place(region.contig(), middle)))
                .map(Map.Entry::getValue)
                .filter(domain -> domain.contig() == region.contig() && middle < domain.end());
    }

    /** Judges the evidence of each finding, unless the filters bar the plain region that it stands for. */
    private List<Finding.Verdict> judge(List<Finding> findings, List<Finding> plain, boolean hasBh, boolean byBh) {
        double[] logE = new double[findings.size()];
        double[] rank = new double[logE.length];
        for (int i = 0; i < logE.length; i++) {
            boolean barred = Double.isNaN(findings.get(i).logE())
                    || plain.get(i).sites() < settings.minSites()
                    || !settings.isLargeEnough(plain.get(i).size(design));
            logE[i] = barred ? Double.NEGATIVE_INFINITY : findings.get(i).logE();
            rank[i] = barred ? Double.NEGATIVE_INFINITY : findings.get(i).rank();
        }
        double[] ebh =
                StepUp.logQValues(Arrays.stream(logE).map(value -> -value).toArray(), 1);
        double[] bh = hasBh ? byDecoys(blocks, rank) : ebh;
        return Lazy.list(
                logE.length,
                i -> Double.isNaN(findings.get(i).logE())
                        ? Finding.Verdict.NONE
                        : new Finding.Verdict(ebh[i], bh[i], byBh, settings.logLevel(), byBh ? rank[i] : logE[i]));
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
