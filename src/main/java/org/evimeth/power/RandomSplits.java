package org.evimeth.power;

import java.util.List;
import java.util.stream.Stream;
import org.evimeth.genome.Interval;

/**
 * Makes studies of the real people of a pilot's largest group. Their labels are random, so only what is planted
 * differs.
 */
public final class RandomSplits {
    /** The fewest people that give both halves replicates. */
    public static final int LEAST_PEOPLE = 4;

    private final Pilot pilot;
    private final PowerPlan plan;
    private final int[] people;
    private final Planter planter;

    /** Chooses the group. */
    public RandomSplits(Pilot pilot, PowerPlan plan, List<Interval> given) {
        this.pilot = pilot;
        this.plan = plan;
        people = Stream.concat(
                        Stream.of(pilot.groups.get(pilot.arms[0][0])),
                        pilot.groups.stream().distinct().sorted())
                .map(group -> pilot.members(List.of(group)))
                .reduce((first, second) -> second.length > first.length ? second : first)
                .orElseThrow();
        planter = new Planter(pilot, people, pilot.levels(people), given, plan);
    }

    /** The group's name. */
    public String group() {
        return pilot.groups.get(people[0]);
    }

    /** The number of its people. */
    public int people() {
        return people.length;
    }

    /** The sizes of a half: those of the plan, as far as the people go. None if they are too few. */
    public List<Integer> sizes() {
        return people.length < LEAST_PEOPLE
                ? List.of()
                : plan.replicates().stream()
                        .map(size -> Math.min(size, people.length / 2))
                        .distinct()
                        .toList();
    }

    /** 0, and then the plan's differences. */
    public List<Double> deltas() {
        return Stream.concat(Stream.of(0.0), plan.deltas().stream()).toList();
    }

    /** One split, with a truth for each of {@link #deltas}. */
    public Trial trial(int replicates, int run) {
        Seeds seeds = new Seeds(plan.seed()).of("split", run);
        int[] order = seeds.of("labels", 0).shuffled(people);
        return new Trial(
                pilot.sites,
                replicates,
                1,
                deltas().stream()
                        .map(delta -> planter.plant(delta, 1, seeds.of("regions", 0)))
                        .toList(),
                (sample, copy) -> new Trial.Counts(pilot.methylated[order[sample]], pilot.depth[order[sample]]),
                seeds);
    }
}
