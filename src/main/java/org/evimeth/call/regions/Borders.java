package org.evimeth.call.regions;

import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * Finds, site by site, where one contrast's difference begins and ends: methods (20). It works on the scale of
 * methylation fractions, on which a site that is unmethylated in every sample shows that there is no difference.
 */
final class Borders {
    /**
     * A site belongs with a region if it shows this share of the region's difference; under a half, for tapered ends.
     */
    private static final double BREAK_EVEN = 0.4;

    /**
     * No site counts for more than this, in log likelihood, so that a lone odd one neither ends nor extends a region.
     */
    private static final double MOST_FROM_ONE = 2.5;

    /** A stretch that loses this much log likelihood shows no difference, and is not bridged. */
    private static final double BREAK = 9;

    /** A peak is sought as differing by this much more than its surroundings. */
    private static final double RISE = 0.25;

    /** The log likelihood that makes a peak, which takes four sites or more. */
    private static final double PEAK = 10;

    /** Only a stretch of this many sites and bases has peaks; a shorter one is a region with a shape. */
    private static final int SURROUNDING_SITES = 40;

    private static final int SURROUNDING_BASES = 5000;

    private final int[] position;
    private final double[] deviates;
    private final SiteScales scales;

    /** Consecutive sites of the table, and the log likelihood that they gain. */
    record Stretch(int first, int after, double gain) {
        int sites() {
            return after - first;
        }
    }

    Borders(int[] position, double[] deviates, SiteScales scales) {
        this.position = position;
        this.deviates = deviates;
        this.scales = scales;
    }

    /** The mean difference of the sites that vary, as a fraction. */
    double difference(int from, int to) {
        return mean(from, to, false);
    }

    /** The mean difference of all sites, with those at which every read agrees. */
    double overallDifference(int from, int to) {
        return mean(from, to, true);
    }

    private double mean(int from, int to, boolean ofAll) {
        double weights = 1e-100;
        double sum = 0;
        for (int site = from; site < to; site++) {
            double weight = ofAll || scales.error()[site] > 0 ? scales.information()[site] : 0;
            weights += weight;
            sum += weight * deviates[site] * scales.error()[site];
        }
        return sum / weights;
    }

    /**
     * The sites that share the difference of a window: its best part, extended over free sites for as long as it gains.
     */
    Stretch around(int from, int to, IntPredicate free) {
        Stretch core = best(from, to, 0, 2 * BREAK_EVEN * difference(from, to));
        double effect = 2 * BREAK_EVEN * difference(core.first, core.after);
        core = best(from, to, 0, effect);
        return new Stretch(
                extend(core.first, -1, effect, free), extend(core.after - 1, 1, effect, free) + 1, core.gain);
    }

    /** The part of a long stretch that differs far more than the rest does for its level, if there is one. */
    Optional<Stretch> peakIn(Stretch stretch) {
        if (!canSurround(stretch.first, stretch.after)) {
            return Optional.empty();
        }
        double share = share(stretch.first, stretch.after);
        Stretch peak = best(stretch.first, stretch.after, share, Math.copySign(RISE, share));
        return peak.gain >= PEAK && 2 * peak.sites() <= stretch.sites() ? Optional.of(peak) : Optional.empty();
    }

    /** Whether some sites are a peak beside a long stretch. */
    boolean standsOut(int first, int after, int longFirst, int longAfter) {
        double share = share(longFirst, longAfter);
        return canSurround(longFirst, longAfter) && best(first, after, share, Math.copySign(RISE, share)).gain >= PEAK;
    }

    private boolean canSurround(int first, int after) {
        return after - first >= SURROUNDING_SITES && position[after - 1] - position[first] >= SURROUNDING_BASES;
    }

    /** The mean difference over the mean level. */
    private double share(int first, int after) {
        double levels = 1e-100;
        double differences = 0;
        for (int site = first; site < after; site++) {
            levels += scales.information()[site] * scales.level()[site];
            differences += scales.information()[site] * deviates[site] * scales.error()[site];
        }
        return differences / levels;
    }

    /**
     * The stretch that most favours a difference beyond a background, which is this share of the level. It holds no
     * {@link #BREAK}, and has a site at least.
     */
    private Stretch best(int from, int to, double background, double effect) {
        int bestFirst = from;
        int bestAfter = from + 1;
        double most = Double.NEGATIVE_INFINITY;
        int first = from;
        double sum = 0;
        double top = 0;
        for (int site = from; site < to; site++) {
            if (sum <= 0 || sum < top - BREAK) {
                first = site;
                sum = 0;
                top = 0;
            }
            sum += gain(site, background, effect);
            top = Math.max(top, sum);
            if (sum > most) {
                most = sum;
                bestFirst = first;
                bestAfter = site + 1;
            }
        }
        return new Stretch(bestFirst, bestAfter, most);
    }

    /** The site up to which the gain from an end outwards is greatest. */
    private int extend(int end, int step, double effect, IntPredicate free) {
        int best = end;
        double most = 0;
        double sum = 0;
        for (int site = end + step;
                sum > most - BREAK
                        && free.test(site)
                        && Math.abs(position[site] - position[site - step]) <= Windows.MAX_GAP;
                site += step) {
            sum += gain(site, 0, effect);
            if (sum > most) {
                most = sum;
                best = site;
            }
        }
        return best;
    }

    /** A site's log likelihood ratio. Its variance is at least what the effect itself would bring. */
    private double gain(int site, double background, double effect) {
        double half = Math.min(0.5, Math.abs(effect) / 2);
        double variance = Math.max(scales.variance()[site], half * (1 - half)) + 1e-12;
        double observed = deviates[site] * scales.error()[site] - background * scales.level()[site];
        double gain = effect * (observed - effect / 2) * scales.information()[site] / variance;
        return Math.max(-MOST_FROM_ONE, Math.min(MOST_FROM_ONE, gain));
    }
}
