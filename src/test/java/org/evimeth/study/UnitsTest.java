package org.evimeth.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evimeth.call.data.SiteTable;
import org.junit.jupiter.api.Test;

/** Methods (24), on designs small enough to work out on paper. */
class UnitsTest {
    private static ResolvedDesign resolve(String groups, String subjects, Design.Covariate... covariates) {
        List<String> names = IntStream.range(0, groups.length())
                .mapToObj(sample -> "s" + sample)
                .toList();
        return new ResolvedDesign(new Design(
                names,
                List.of(groups.split("")),
                new TwoGroups(new Contrast.Sides("A", "B")),
                List.of(covariates),
                Optional.of(new Design.Covariate("mouse", false, List.of(subjects.split(""))))));
    }

    private static int[] units(ResolvedDesign design) {
        return IntStream.range(0, design.samples().size()).map(design::unitOf).toArray();
    }

    @Test
    void repeatsAreOneUnitAndCovariatesBecomeTheirMeans() {
        ResolvedDesign design = resolve(
                "AABABBB",
                "pqrprst",
                new Design.Covariate("age", true, List.of("10", "30", "1", "20", "4", "7", "9")),
                new Design.Covariate("lane", false, List.of("x", "x", "y", "y", "y", "x", "y")));
        assertThat(units(design)).containsExactly(0, 1, 2, 0, 2, 3, 4);
        assertThat(design.unitCovariates())
                .map(Design.Covariate::values)
                .containsExactly(
                        List.of("15.0", "30.0", "2.5", "7.0", "9.0"), List.of("0.5", "0.0", "1.0", "0.0", "1.0"));
        assertThat(design.residualDf()).isEqualTo(5 - 4);
        assertThat(design.groups().samples(design.groups().treatment())).isEqualTo(4);
    }

    @Test
    void aSubjectInSeveralGroupsIsABlockAndItsUnitsKeepTheirGroups() {
        ResolvedDesign design = resolve("CABABCA", "pqqpprr");
        assertThat(units(design)).containsExactly(0, 3, 4, 1, 2, 5, 6);
        assertThat(design.matrix().blocks()).containsExactly(0, 0, 0, 1, 1, 2, 2);
        assertThat(design.residualDf()).isEqualTo(7 - 3 - 2);
        Groups groups = design.groups();
        for (int sample = 0; sample < 7; sample++) {
            int group = groups.ofUnit(design.unitOf(sample));
            assertThat(group == groups.control() ? "A" : group == groups.treatment() ? "B" : "C")
                    .isEqualTo(design.sampleGroups().get(sample));
        }
    }

    @Test
    void theReadsOfAUnitAreSummed() {
        SiteTable bySample = SiteTable.of(
                new int[] {5, 9}, new int[][] {{1, 2}, {3, 4}, {5, 6}}, new int[][] {{10, 20}, {30, 40}, {50, 60}});
        SiteTable byUnit = bySample.byUnit(resolve("ABA", "pqp"));
        assertThat(byUnit.methylated(0)).containsExactly(6, 8);
        assertThat(byUnit.depth(0)).containsExactly(60, 80);
        assertThat(byUnit.depth(1)).containsExactly(30, 40);
    }
}
