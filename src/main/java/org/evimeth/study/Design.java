package org.evimeth.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is compared with what. {@link DesignReader} makes one from a sample sheet.
 *
 * @param samples the samples' names
 * @param groups each sample's group
 * @param control the group that {@code delta} subtracts; null in an omnibus test that names none
 * @param treatment the other group of {@code delta}; null when {@code control} is
 * @param omnibus whether the test is of any difference among all groups
 * @param covariates what the test adjusts for
 */
public record Design(
        List<String> samples,
        List<String> groups,
        @Nullable String control,
        @Nullable String treatment,
        boolean omnibus,
        List<Covariate> covariates) {

    /** A column of the sheet, with one value for each sample. */
    public record Covariate(String name, boolean numeric, List<String> values) {}

    /** The same design with its samples in another order: new sample i is old sample {@code order[i]}. */
    public Design reordered(int[] order) {
        return new Design(
                pick(samples, order),
                pick(groups, order),
                control,
                treatment,
                omnibus,
                covariates.stream()
                        .map(covariate ->
                                new Covariate(covariate.name, covariate.numeric, pick(covariate.values, order)))
                        .toList());
    }

    /** The groups that the test compares, in the order of their first samples. */
    public List<String> testedGroups() {
        return groups.stream()
                .distinct()
                .filter(group -> omnibus || group.equals(control) || group.equals(treatment))
                .toList();
    }

    /** The names of a group's samples. */
    public List<String> samplesOf(String group) {
        return IntStream.range(0, samples.size())
                .filter(sample -> groups.get(sample).equals(group))
                .mapToObj(samples::get)
                .toList();
    }

    private static List<String> pick(List<String> values, int[] order) {
        return Arrays.stream(order).mapToObj(values::get).toList();
    }
}
