package org.evimeth.call.regions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.TreeMap;
import java.util.function.Consumer;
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
import org.evimeth.call.regions.BlockRegions.Candidate;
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
    private final Model model;
    private final Settings settings;
    private final ResolvedDesign design;
    private final DoubleUnaryOperator effect;
    private final LocalTest surroundings;
    private final Assembly found;
    private final boolean hasBh;
    private final boolean byBh;
    private final List<Region> domains = new ArrayList<>();

    /** Takes every block of the genome, in order, and the candidates of each, which it asks for several times. */
    public RegionDecider(List<ScannedBlock> blocks, List<List<Candidate>> candidates, Model model) {
        this.blocks = blocks;
        this.model = model;
        settings = model.settings();
        design = model.design();
        surroundings = new LocalTest(blocks, model);
        effect = RegionEstimates.effects(RegionEstimates.sampledWindows(blocks), design.testedDf());
        found = new Assembly(blocks, candidates, settings.fdr());
        hasBh = hasDecoys(blocks);
        byBh = hasBh && settings.method() != FdrMethod.EBH;
        List<Region> tested = new ArrayList<>();
        decide(
                found.domains()::forEach,
                new Family(false, false),
                domain -> domain.with(Double.NaN, Double.NaN, Double.NaN, Effect.NONE),
                tested::add);
        tested.stream().filter(Region::called).forEach(domains::add);
    }

    /** The domains that e-BH calls, in genome order. */
    public List<Region> domains() {
        return List.copyOf(domains);
    }

    /** How the FDR of the regions is controlled. */
    public Control control() {
        return byBh ? Control.DECOYS : model.evidence().bound();
    }

    /** Whether there is a BH estimate; if not, {@code q_bh} repeats {@code q_ebh}. */
    public boolean hasBh() {
        return hasBh;
    }

    /** Passes on every decided region, in genome order. */
    public void decide(Consumer<Region> action) {
        decide(found::forEachRegion, new Family(hasBh, byBh), surroundings::of, action);
    }

    /** One pass over the findings learns their q-values and priors, and a second applies them. */
    private void decide(
            Consumer<Consumer<Finding>> findings, Family plain, UnaryOperator<Finding> test, Consumer<Region> action) {
        Family local = new Family(plain.byBh, plain.byBh);
        RegionEstimates.Variances variances = new RegionEstimates.Variances();
        DoubleStream.Builder localEffects = DoubleStream.builder();
        IntStream.Builder lengths = IntStream.builder();
        findings.accept(finding -> {
            Finding beyond = test.apply(finding);
            plain.add(finding, finding);
            local.add(beyond, finding);
            localEffects.add(beyond.adjusted().estimate());
            lengths.add(finding.sites());
            variances.add(finding.spread());
        });
        List<Finding.Verdict> verdicts = plain.close();
        List<Finding.Verdict> localVerdicts = local.close();
        ToDoubleFunction<Spread> variance = variances.fit();
        EffectIntervals intervals = intervals(verdicts, lengths.build().toArray());
        NavigableMap<Long, Region> byStart = new TreeMap<>();
        domains.forEach(domain -> byStart.put(Bins.place(domain.contig(), domain.start()), domain));
        Iterator<Finding.Verdict> nextVerdict = verdicts.iterator();
        Iterator<Finding.Verdict> nextLocalVerdict = localVerdicts.iterator();
        PrimitiveIterator.OfDouble nextLocalEffect = localEffects.build().iterator();
        findings.accept(finding -> {
            Finding.Verdict verdict = nextVerdict.next();
            Region.Local beyond = surroundings.decided(
                    nextLocalEffect.nextDouble(), nextLocalVerdict.next(), verdict, holding(byStart, finding));
            action.accept(finding.decided(design, verdict, beyond, variance, effect, intervals));
        });
    }

    /** Every found region was selected, called or not. The share of the sites that are called stands for k/n. */
    private EffectIntervals intervals(List<Finding.Verdict> verdicts, int[] lengths) {
        long called = IntStream.range(0, lengths.length)
                .filter(i -> verdicts.get(i).called())
                .mapToLong(i -> lengths[i])
                .sum();
        long sites = blocks.stream().mapToLong(ScannedBlock::sites).sum();
        return new EffectIntervals(design, settings.fdr() * Math.max(1, called) / Math.max(1, sites));
    }

    private static Optional<Region> holding(NavigableMap<Long, Region> domains, Finding region) {
        int middle = (region.start() + region.end()) >>> 1;
        return Optional.ofNullable(domains.floorEntry(Bins.place(region.contig(), middle)))
                .map(Map.Entry::getValue)
                .filter(domain -> domain.contig() == region.contig() && middle < domain.end());
    }

    /** The tests that share an FDR, as a few numbers each. */
    private final class Family {
        private final boolean hasBh;
        private final boolean byBh;
        private final BitSet untested = new BitSet();
        private final DoubleStream.Builder logEs = DoubleStream.builder();
        private final DoubleStream.Builder ranks = DoubleStream.builder();
        private int size;

        Family(boolean hasBh, boolean byBh) {
            this.hasBh = hasBh;
            this.byBh = byBh;
        }

        /** Counts a test's evidence, unless the filters bar the plain region that it stands for. */
        void add(Finding test, Finding region) {
            untested.set(size++, Double.isNaN(test.logE()));
            boolean barred = Double.isNaN(test.logE())
                    || region.sites() < settings.minSites()
                    || !settings.isLargeEnough(region.size(design));
            logEs.add(barred ? Double.NEGATIVE_INFINITY : test.logE());
            ranks.add(barred ? Double.NEGATIVE_INFINITY : test.rank());
        }

        /** Ends the counting, and gives the verdicts in the order of the tests. */
        List<Finding.Verdict> close() {
            double[] logE = logEs.build().toArray();
            double[] rank = ranks.build().toArray();
            double[] ebh =
                    StepUp.logQValues(Arrays.stream(logE).map(value -> -value).toArray(), 1);
            double[] bh = hasBh ? byDecoys(blocks, rank) : ebh;
            double[] score = byBh ? rank : logE;
            return Lazy.list(
                    size,
                    i -> untested.get(i)
                            ? Finding.Verdict.NONE
                            : new Finding.Verdict(ebh[i], bh[i], byBh, settings.logLevel(), score[i]));
        }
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
