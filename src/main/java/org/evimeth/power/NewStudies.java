package org.evimeth.power;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.evimeth.genome.Interval;
import org.evimeth.io.InputException;

/**
 * Makes studies of new people. Each takes the depths and the amount of variation of a donor from the pilot, and levels
 * of their own. A run has the same people and regions at every size and depth, which keeps the curves smooth.
 */
public final class NewStudies {
    /** About the standard deviation of the log factors of people of one kind. */
    private static final double SPREAD_OF_FACTORS = 0.6;

    private final Variation variation;
    /** By arm and donor. */
    private final double[][] factors;

    private final Pilot pilot;
    private final PowerPlan plan;
    private final Libraries libraries;
    private final Correction correction;
    private final Planter planter;
    private final int copies;
    private final double pairShare;
    private final double pilotDepth;
    private final Map<Double, Double> ratios = new ConcurrentHashMap<>();

    /**
     * Refuses a pilot that has no room for the plan's regions.
     *
     * @param pairShare the share of the learnt variance that the n-th people of the two groups have in common
     */
    public NewStudies(
            Variation variation, PowerPlan plan, List<Interval> given, int copies, double pairShare, int threads) {
        this.variation = variation;
        this.plan = plan;
        this.copies = copies;
        this.pairShare = pairShare;
        pilot = variation.pilot;
        pilotDepth = pilot.meanDepth();
        factors = Arrays.stream(pilot.arms).map(this::factors).toArray(double[][]::new);
        libraries = new Libraries(pilot, variation.traits.noise().sharedReads());
        planter = new Planter(pilot, IntStream.range(0, pilot.people()).toArray(), variation.levels, given, plan);
        if (!planter.hasRoom()) {
            throw new InputException("the pilot has no run of " + plan.regionSites() + " sites, at most "
                    + PilotSites.WIDEST_GAP + " bases apart, at which half of its samples have reads"
                    + (given.isEmpty() ? "" : " inside --regions") + "; lower --region-sites");
        }
        correction = Correction.of(variation, libraries, threads);
    }

    /** The regions that each study should have. */
    public int regions() {
        return planter.wanted(copies);
    }

    /** The share of the sites that they hold, which is the plan's but for rounding. */
    public double changedShare() {
        return planter.share(copies);
    }

    /** One run, with a truth for each of the plan's differences. */
    public Trial trial(int replicates, double depth, int run) {
        Seeds seeds = new Seeds(plan.seed()).of("study", run);
        Population population =
                new Population(variation, correction, seeds.of("population", 0).draws());
        List<Planted> truths = plan.deltas().stream()
                .map(delta -> planter.plant(delta, copies, seeds.of("regions", 0)))
                .toList();
        double ratio = depth == pilotDepth ? 1 : ratios.computeIfAbsent(depth, libraries::ratio);
        Trial.Samples samples = (sample, copy) -> {
            int arm = sample / replicates;
            int number = sample % replicates;
            Seeds person = seeds.of("arm", arm).of("person", number);
            Population.Deviates deviates = population.deviates(person, copy);
            if (pairShare > 0) {
                deviates = deviates.sharing(population.deviates(seeds.of("pair", number), copy), pairShare);
            }
            int donor = donor(2 * number + arm, seeds);
            int[] depths =
                    libraries.depths(donor, ratio, person.of("depths", copy).draws());
            double[] levels = population.levels(deviates, factors[arm][donor]);
            return new Trial.Counts(libraries.methylated(levels, depths, person.of("reads", copy)), depths);
        };
        return new Trial(pilot.sites, replicates, copies, truths, samples, seeds);
    }

    /** Every donor has a turn before any has another. */
    private int donor(int number, Seeds seeds) {
        int[] donors = IntStream.range(0, pilot.people()).toArray();
        return seeds.of("donors", number / donors.length).shuffled(donors)[number % donors.length];
    }

    /**
     * By donor, the factor of a new person in one arm. Tumours vary more than normals, but a few people of one kind
     * differ by luck too. So a group's mean log factor counts as far as it stands out from that, as James and Stein do.
     */
    private double[] factors(int[] arm) {
        double[] logs = Arrays.stream(variation.traits.factors()).map(Math::log).toArray();
        double[] factors = new double[logs.length];
        Arrays.setAll(
                factors,
                donor -> Math.exp(logs[donor]
                        - excess(logs, pilot.members(List.of(pilot.groups.get(donor))))
                        + excess(logs, arm)));
        return factors;
    }

    private static double excess(double[] logs, int[] people) {
        double excess = Arrays.stream(people)
                        .mapToDouble(person -> logs[person])
                        .average()
                        .orElseThrow()
                - StatUtils.mean(logs);
        double luck = SPREAD_OF_FACTORS * SPREAD_OF_FACTORS * (1.0 / people.length - 1.0 / logs.length);
        return excess * excess > luck ? excess - luck / excess : 0;
    }
}
