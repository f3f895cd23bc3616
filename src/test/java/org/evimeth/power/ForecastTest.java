package org.evimeth.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class ForecastTest {
    private static final List<Double> DELTAS = List.of(0.1, 0.4);

    private static Rates rates(int replicates, double depth, double delta, double recall) {
        return Rates.of(replicates, depth, delta, List.of(new Score(10, recall, 0, 0, 0)));
    }

    private static Forecast forecast(double sampleCost, double depthCost) {
        PowerPlan plan = new PowerPlan(
                List.of(3, 6),
                List.of(10.0, 40.0),
                DELTAS,
                20,
                0.01,
                false,
                OptionalDouble.empty(),
                OptionalInt.empty(),
                1,
                new PowerPlan.Costs(sampleCost, depthCost));
        List<Rates> rates = List.of(
                rates(3, 10, 0.1, 0),
                rates(3, 10, 0.4, 0.7),
                rates(3, 40, 0.1, 0.5),
                rates(3, 40, 0.4, 0.9),
                rates(6, 10, 0.1, 0.6),
                rates(6, 10, 0.4, 1),
                rates(6, 40, 0.1, 0.8),
                rates(6, 40, 0.4, 1));
        return new Forecast(
                plan,
                0.05,
                new Forecast.Basis(Optional.empty(), 4, 3, 10, 0, 1000, 1000, 0.01, Forecast.Pairing.NONE, 0),
                rates,
                Forecast.Audit.NONE);
    }

    @Test
    void theSmallestDifferenceIsInterpolatedButNeverExtrapolated() {
        List<Forecast.Curve> curves = forecast(0, 0).curves();
        assertThat(curves.get(0).smallestDelta()).isInfinite();
        assertThat(curves.get(1).smallestDelta()).isCloseTo(0.325, within(1e-9));
        assertThat(curves.get(3).smallestDelta()).isEqualTo(0.1);
    }

    @Test
    void theCheapestDesignFollowsThePrices() {
        // 6 × (100 + 40) against 12 × (100 + 10), and then 6 × (10 + 200) against 12 × (10 + 50).
        assertThat(forecast(100, 1).cheapest(0.4)).contains(rates(3, 40, 0.4, 0.9));
        assertThat(forecast(10, 5).cheapest(0.4)).contains(rates(6, 10, 0.4, 1));
        assertThat(forecast(10, 5).cost(rates(6, 10, 0.4, 1))).isEqualTo(720);
        assertThat(forecast(0, 0).cheapest(0.4)).contains(rates(3, 40, 0.4, 0.9));
    }

    @Test
    void aRareDifferenceNeedsALargerPartOfTheGenome() {
        PowerPlan plan = forecast(0, 0).plan();
        assertThat(plan.copies(200_000, 28_000_000)).isEqualTo(1);
        assertThat(plan.copies(50_000, 28_000_000)).isEqualTo(4);
        assertThat(plan.copies(50_000, 50_000)).isEqualTo(1);
    }
}
