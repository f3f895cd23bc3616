package org.evimeth.call.regions;

import java.util.List;
import java.util.Optional;
import org.evimeth.call.Model;
import org.evimeth.call.Region;
import org.evimeth.call.evidence.Effect;
import org.evimeth.genome.Strand;
import org.evimeth.study.Contrast;

/**
 * Whether a region differs more than its surroundings: methods (26) and (27). Its evidence is cut to what its departure
 * from the nearer side would have given, and is then decided like any other. Where nothing broad is near, that
 * is all of it.
 */
final class LocalTest {
    /** About the score of a window without a difference. */
    private static final double NO_EVIDENCE = -2;

    private final Background background;
    private final double roughness;
    private final double logBroadShare;
    private final boolean signed;
    private final double unit;

    /** The log of what the e-values of the windows are divided by. */
    private final double logWeights;

    LocalTest(List<ScannedBlock> blocks, Model model) {
        background = Background.of(
                Bins.joined(blocks.stream().map(block -> block.regions().bins).toList()));
        roughness = background.roughness();
        logBroadShare = Math.log(background.broadShare());
        signed = model.design().testedDf() == 1;
        unit = model.design().measure().map(Contrast.Measure::unit).orElse(1.0);
        logWeights = model.settings().searches()
                ? Math.log(blocks.stream()
                        .mapToDouble(block -> block.regions().weights)
                        .sum())
                : 0;
    }

    /** The region with its local effect for its effect, and with the evidence for that; NaN if it has none. */
    Finding of(Finding region) {
        Effect effect = region.adjusted();
        // The bins pool both strands, so they are no background for one.
        if (!signed || Double.isNaN(effect.estimate()) || region.strand() != Strand.NONE) {
            return region.with(Double.NaN, Double.NaN, Double.NaN, Effect.NONE);
        }
        int contig = region.contig();
        double scale = background.law().at(Bins.level(region.reads()));
        double before = background.slope(contig, background.bins().holding(contig, region.start()), -1);
        double after = background.slope(contig, background.bins().holding(contig, region.end() - 1), 1);
        // It must stand out from both sides, so anything between them is expected.
        double expected =
                Math.max(Math.min(before, after) * scale, Math.min(Math.max(before, after) * scale, effect.estimate()));
        double beyond = effect.estimate() - expected;
        double variance = effect.error() * effect.error() + roughness * expected * expected;
        // A focal change moves the mean level too, and with it the share that is expected to go.
        double moved =
                background.law() == Background.Law.PROPORTIONAL ? Math.abs(expected / unit) / (2 * scale + 1e-9) : 0;
        return discounted(
                region,
                new Effect(beyond / (1 + moved), effect.error(), effect.df()),
                Math.signum(effect.estimate()) * beyond / Math.sqrt(variance));
    }

    /**
     * Puts the verdict on a region's local test beside that on the region itself. Decoys hardly count where there is a
     * broad difference, so the model's bound stands in for that share of the genome.
     */
    Region.Local decided(double localEffect, Finding.Verdict verdict, Finding.Verdict plain, Optional<Region> domain) {
        double logQ = Math.max(Math.max(verdict.logQ(), verdict.logQEbh() + logBroadShare), plain.logQ());
        return new Region.Local(
                localEffect,
                logQ,
                logQ <= plain.level(),
                verdict.score(),
                domain.map(Region::start).orElse(0),
                domain.map(Region::end).orElse(0));
    }

    private Finding discounted(Finding region, Effect local, double t) {
        if (!(t > 0)) {
            return region.with(Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, 0, local);
        }
        Effect plain = region.adjusted();
        double own = kernel(plain.estimate() / plain.error(), plain.df());
        double share = Math.min(1, kernel(t, plain.df()) / own);
        // A change against the background stands out further from that than from no difference.
        double shift = Math.max(0, kernel(t, plain.df()) - own)
                + RegionChoice.rank(0, local.estimate() / unit)
                - RegionChoice.rank(0, plain.estimate() / unit);
        double rank = cut(region.rank(), NO_EVIDENCE, share) + shift;
        // The cut-offs of methods (19) are aimed at all calls, so among the few focal ones the ratios alone do better.
        return region.with(
                Math.max(cut(region.logE(), NO_EVIDENCE - logWeights, share) + shift, rank - logWeights),
                rank,
                Math.sqrt(share) * region.deviate(),
                local);
    }

    private static double cut(double score, double floor, double share) {
        return score > floor ? score - (1 - share) * (score - floor) : score;
    }

    /** A log likelihood ratio, less its constant. */
    private static double kernel(double t, int df) {
        return df == 0 ? t * t / 2 : (df + 1) * Math.log1p(t * t / df) / 2;
    }
}
