package org.evimeth.call.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.evimeth.study.Contrast;
import org.evimeth.study.Design;
import org.evimeth.study.ResolvedDesign;
import org.evimeth.study.TwoGroups;
import org.junit.jupiter.api.Test;

class GenomeEffectTest {
    private static GenomeEffect of(List<Design.Covariate> covariates, List<String> groups, double... levels) {
        List<String> samples =
                IntStream.range(0, levels.length).mapToObj(j -> "s" + j).toList();
        Design design = new Design(samples, groups, new TwoGroups(new Contrast.Sides("a", "b")), covariates);
        return GenomeEffect.of(new ResolvedDesign(design), levels, 0.05).orElseThrow();
    }

    @Test
    void twoGroupsGetStudentsInterval() {
        // The variances are 0.0004 and 0.0016, and t is 2.7764 for four degrees of freedom.
        GenomeEffect effect = of(List.of(), List.of("a", "a", "a", "b", "b", "b"), 0.78, 0.80, 0.82, 0.56, 0.60, 0.64);
        assertThat(effect.estimate()).isCloseTo(-0.2, within(1e-9));
        assertThat(effect.high()).isCloseTo(-0.2 + 2.7764 * Math.sqrt(0.001 * 2 / 3), within(1e-5));
    }

    @Test
    void pairsGetThatOfTheirDifferences() {
        // The differences are 0.1, 0.2 and 0.3, and t is 4.3027 for two degrees of freedom.
        GenomeEffect effect = of(
                List.of(new Design.Covariate("pair", false, List.of("x", "x", "y", "y", "z", "z"))),
                List.of("a", "b", "a", "b", "a", "b"),
                0.1,
                0.2,
                0.6,
                0.8,
                0.3,
                0.6);
        assertThat(effect.low()).isCloseTo(0.2 - 4.3027 * 0.1 / Math.sqrt(3), within(1e-5));
    }

    @Test
    void oneAgainstOneHasNoInterval() {
        GenomeEffect effect = of(List.of(), List.of("b", "a"), 0.7, 0.4);
        assertThat(effect.estimate()).isCloseTo(0.3, within(1e-9));
        assertThat(effect.low()).isNaN();
    }
}
