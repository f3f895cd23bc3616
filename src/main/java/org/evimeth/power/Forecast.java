package org.evimeth.power;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What studies like a pilot would find.
 *
 * @param rates by replicates, depth and difference, each ascending
 * @param audit the same of the pilot's own people, split at random
 */
public record Forecast(PowerPlan plan, double fdr, Basis basis, List<Rates> rates, Audit audit) {
    /** The recall at which a design counts as finding a difference. */
    public static final double AIM = 0.8;

    /** Where the variation within pairs comes from. */
    public enum Pairing {
        NONE,
        LEARNT,
        ASSUMED
    }

    /**
     * What the forecast rests on.
     *
     * @param preset the name of the guesses that stood in for a pilot, if any did
     * @param freedom the degrees of freedom that showed how people vary
     * @param studySites the sites of each study that was made
     * @param changedShare the share of them that was planted
     * @param pairShare the share of the variance that partners were assumed to have in common
     */
    public record Basis(
            Optional<String> preset,
            int people,
            int freedom,
            double depth,
            int axes,
            long genomeSites,
            long studySites,
            double changedShare,
            Pairing pairing,
            double pairShare) {}

    /** Splits of the people of one group. There are no rates if they are too few. */
    public record Audit(String group, int people, List<Rates> rates) {
        /** None. */
        public static final Audit NONE = new Audit("", 0, List.of());
    }

    /** One size and depth, with its rates at each difference. */
    public record Curve(int replicates, double depth, List<Rates> points) {
        /**
         * The difference at which the recall of regions reaches {@link #AIM}, on a straight line between two points. It
         * is the first difference if that is found already, and infinite if none is.
         */
        public double smallestDelta() {
            for (int point = 0; point < points.size(); point++) {
                Rates above = points.get(point);
                if (above.regionRecall().value() >= AIM) {
                    Rates below = points.get(Math.max(0, point - 1));
                    double low = below.regionRecall().value();
                    double part = (AIM - low) / (above.regionRecall().value() - low);
                    return low < AIM ? below.delta() + part * (above.delta() - below.delta()) : above.delta();
                }
            }
            return Double.POSITIVE_INFINITY;
        }
    }

    /** Whether a false share is over twice the FDR, and above it beyond doubt. */
    public boolean isFarAboveFdr(Rates.Mean share) {
        return share.value() > 2 * fdr && share.value() - 2 * share.error() > fdr;
    }

    /** Whether a design's regions can be trusted. One whose cannot is never advised. */
    public boolean isSound(Rates design) {
        return !isFarAboveFdr(design.falseShare());
    }

    /** One for each size and depth. */
    public List<Curve> curves() {
        int points = plan.deltas().size();
        return IntStream.range(0, rates.size() / points)
                .mapToObj(curve -> rates.subList(curve * points, (curve + 1) * points))
                .map(own -> new Curve(own.get(0).replicates(), own.get(0).depth(), own))
                .toList();
    }

    /** What a design costs; NaN if that is not known. */
    public double cost(Rates design) {
        return plan.costs().of(design.replicates(), design.depth());
    }

    /**
     * The cheapest sound design that reaches {@link #AIM} at a difference. Without costs: the fewest samples, then
     * reads.
     */
    public Optional<Rates> cheapest(double delta) {
        return rates.stream()
                .filter(design -> design.delta() == delta
                        && isSound(design)
                        && design.regionRecall().value() >= AIM)
                .min(Comparator.comparingDouble(this::cost)
                        .thenComparingInt(Rates::replicates)
                        .thenComparingDouble(Rates::depth));
    }
}
