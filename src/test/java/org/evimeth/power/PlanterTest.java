package org.evimeth.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evimeth.call.data.SiteTable;
import org.evimeth.genome.Contig;
import org.evimeth.stats.Draws;
import org.evimeth.study.PilotDesign;
import org.evimeth.study.ResolvedDesign;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlanterTest {
    private static final int SITES = 6000;
    private static final int DEPTH = 1000;

    /** Levels of 0.05, 0.5 and 0.95, in runs of 50 sites that lie 5 kb apart. */
    private static int methylated(int site) {
        return 50 + 450 * (site / 50 % 3);
    }

    private static int[] position() {
        return IntStream.range(0, SITES)
                .map(site -> 10 * site + site / 50 * 5000)
                .toArray();
    }

    private static Planted plant(double delta, int copies) {
        int[][] depths = new int[1][SITES];
        Arrays.fill(depths[0], DEPTH);
        int[][] counts = {IntStream.range(0, SITES).map(PlanterTest::methylated).toArray()};
        Pilot pilot = Pilot.of(
                List.of(SiteTable.of(position(), counts, depths)),
                List.of(new Contig("chr1", 1 << 20)),
                new PilotDesign(ResolvedDesign.ungrouped(List.of("a")).declared(), "all", List.of("all")));
        PowerPlan plan = new PowerPlan(
                List.of(3),
                List.of(),
                List.of(delta),
                20,
                0.1,
                false,
                OptionalDouble.empty(),
                OptionalInt.empty(),
                1,
                new PowerPlan.Costs(0, 0));
        int[] people = {0};
        return new Planter(pilot, people, pilot.levels(people), List.of(), plan).plant(delta, copies, new Seeds(1));
    }

    /** By site of one copy, the change in level. */
    private static double[] changes(Planted planted, int copy) {
        int[] depths = new int[SITES];
        Arrays.fill(depths, DEPTH);
        int[] moved = planted.applied(
                IntStream.range(0, SITES).map(PlanterTest::methylated).toArray(), depths, copy, new Draws(2));
        return IntStream.range(0, SITES)
                .mapToDouble(site -> (double) (moved[site] - methylated(site)) / DEPTH)
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.7})
    void theShareOfTheSitesThatIsAskedForMovesByDelta(double delta) {
        Planted planted = plant(delta, 2);
        double[] changed = DoubleStream.concat(Arrays.stream(changes(planted, 0)), Arrays.stream(changes(planted, 1)))
                .filter(change -> change != 0)
                .toArray();
        assertThat(changed).hasSize(2 * SITES / 10);
        assertThat(Arrays.stream(changed).map(Math::abs).average().orElseThrow())
                .isCloseTo(delta, within(0.005));
        assertThat(Arrays.stream(changed).filter(change -> change > 0).count()).isBetween(300L, 900L);
    }

    @Test
    void callsAreScoredByTheChangedSitesThatTheyHold() {
        Planted planted = plant(0.2, 1);
        double[] changes = changes(planted, 0);
        int first = IntStream.range(0, SITES)
                .filter(site -> changes[site] != 0)
                .findFirst()
                .orElseThrow();
        IntFunction<Planted.Call> at = site -> new Planted.Call("c0", position()[site], position()[site] + 1);
        List<Planted.Call> calls = Stream.of(first, first + 19, first + 20, first + 21)
                .map(at::apply)
                .toList();
        assertThat(planted.score(calls, calls.subList(0, 3)))
                .isEqualTo(new Score(30, 1.0 / 30, 2.0 / 600, 0.5, 1.0 / 3));
    }
}
