package org.evimeth.stats.shrinkage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.evimeth.stats.Draws;
import org.evimeth.stats.fseb.GammaPrior;
import org.evimeth.stats.fseb.PoissonGamma;
import org.evimeth.stats.fseb.Rate;
import org.junit.jupiter.api.Test;

class CarlinGelfandTest {
    @Test
    void theCorrectionRecoversCoverageThatTheNaiveIntervalLoses() {
        Draws draws = new Draws(3);
        int studies = 100;
        int units = 8;
        double naive = 0;
        double conditional = 0;
        double unconditional = 0;
        for (int study = 0; study < studies; study++) {
            List<Double> rates =
                    Stream.generate(() -> draws.gamma(2) / 2).limit(units).toList();
            List<Rate> data = rates.stream()
                    .map(rate -> new Rate(draws.poisson(6 * rate), 6))
                    .toList();
            CarlinGelfand<Rate, GammaPrior> fit = CarlinGelfand.of(new PoissonGamma(), data);
            CarlinGelfand<Rate, GammaPrior>.Bootstrap bootstrap = fit.bootstrap(60, study);
            for (int i = 0; i < units; i++) {
                naive += fit.naive(i, 0.1).contains(rates.get(i)) ? 1 : 0;
                conditional += bootstrap.conditional(i, 0.1).contains(rates.get(i)) ? 1 : 0;
                unconditional += bootstrap.unconditional(i, 0.1).contains(rates.get(i)) ? 1 : 0;
            }
        }
        assertThat(naive / (studies * units)).isLessThan(0.87);
        assertThat(conditional / (studies * units)).isBetween(0.87, 0.95);
        assertThat(unconditional / (studies * units)).isBetween(0.87, 0.95);
    }
}
