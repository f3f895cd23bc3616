package org.evimeth.simulation;

import java.util.List;
import org.apache.commons.math3.util.FastMath;

/** The true levels of one sample: its group's, moved on the logit scale by its pair, batch, age and itself. */
final class Methylome {
    /** The distance in bases over which regional variation loses all but 1/e of its correlation. */
    private static final double CORRELATION_LENGTH = 1500;

    /** The share of CpGs that a batch or age acts on. */
    private static final double AFFECTED_SHARE = 0.1;

    private static final double YEARS_PER_AGE_EFFECT = 20;

    private Methylome() {}

    static double[] levels(
            SimulationSettings settings, int contig, Landscape landscape, List<Plan.Effect> effects, Subject subject) {
        double[] levels = landscape.levels().clone();
        for (Plan.Effect effect : effects) {
            double share = effect.term().share().applyAsDouble(subject);
            for (int i = 0; i < effect.deltas().length; i++) {
                levels[effect.first() + i] += share * effect.deltas()[i];
            }
        }
        long seed = settings.seed();
        SimulationSettings.Variation variation = settings.variation();
        double[] shifts = new double[levels.length];
        RandomStream own = new RandomStream(seed, RandomStream.Purpose.INDIVIDUAL, contig, subject.index());
        addNoise(shifts, landscape.positions(), own, variation.regional(), variation.site());
        if (settings.design().paired() || settings.design().repeats() > 1) {
            RandomStream pair = new RandomStream(seed, RandomStream.Purpose.PAIR, contig, subject.individual());
            addNoise(shifts, landscape.positions(), pair, variation.pair(), variation.pair() / 2);
        }
        if (variation.response() > 0) {
            RandomStream response = new RandomStream(seed, RandomStream.Purpose.RESPONSE, contig, subject.series());
            addNoise(shifts, landscape.positions(), response, variation.response(), variation.response() / 2);
        }
        if (subject.secondBatch()) {
            addStretches(shifts, new RandomStream(seed, RandomStream.Purpose.BATCH, contig, 0), variation.batch());
        }
        double ageing = variation.age() * (subject.age() - Subject.MIDDLE_AGE) / YEARS_PER_AGE_EFFECT;
        addStretches(shifts, new RandomStream(seed, RandomStream.Purpose.AGE, contig, 0), ageing);
        for (int i = 0; i < levels.length; i++) {
            levels[i] = Landscape.level(FastMath.log(levels[i] / (1 - levels[i])) + shifts[i]);
        }
        return levels;
    }

    /** An Ornstein–Uhlenbeck process along the contig, plus independent noise at each CpG. */
    private static void addNoise(
            double[] shifts, int[] positions, RandomStream random, double regionalSd, double siteSd) {
        double state = 0;
        for (int i = 0; i < shifts.length; i++) {
            double kept = i == 0 ? 0 : FastMath.exp((positions[i - 1] - positions[i]) / CORRELATION_LENGTH);
            state = kept * state + Math.sqrt(1 - kept * kept) * random.normal();
            shifts[i] += regionalSd * state + siteSd * random.normal();
        }
    }

    /** Moves scattered stretches of 10 to 60 CpGs up or down by half to one and a half times {@code size}. */
    private static void addStretches(double[] shifts, RandomStream random, double size) {
        for (int from = 0; size != 0 && from < shifts.length; ) {
            int to = Math.min(shifts.length, from + random.between(10, 60));
            if (random.chance(AFFECTED_SHARE)) {
                double shift = size * random.uniform(0.5, 1.5) * (random.chance(0.5) ? 1 : -1);
                for (int i = from; i < to; i++) {
                    shifts[i] += shift;
                }
            }
            from = to;
        }
    }
}
