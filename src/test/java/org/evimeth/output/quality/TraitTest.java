package org.evimeth.output.quality;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.evimeth.study.Sample;
import org.junit.jupiter.api.Test;

class TraitTest {
    private static Trait of(String... cells) {
        return Trait.ofSheet(Arrays.stream(cells)
                        .map(cell -> new Sample(
                                "s" + cell, "all", List.of(Path.of("s.cov")), Optional.empty(), Map.of("age", cell)))
                        .toList())
                .get(0);
    }

    @Test
    void numbersAreReadAsTheDesignReadsThem() {
        assertThat(of("41,5", "NA", "37.25", "60").numbers()).containsExactly(41.5, Double.NaN, 37.25, 60);
        assertThat(of("1,500", "2", "3").isNumeric()).isFalse();
        assertThat(of("1", "2", "2b").isNumeric()).isFalse();
    }
}
