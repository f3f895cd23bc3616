package org.evimeth.study;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * What is compared with what. {@link DesignReader} makes one from a sample sheet.
 *
 * @param samples the samples' names
 * @param groups each sample's group
 * @param contrast what is tested
 * @param covariates what the test adjusts for
 */
public record Design(List<String> samples, List<String> groups, Contrast contrast, List<Covariate> covariates) {

    /** A column of the sheet, with one value for each sample. */
    public record Covariate(String name, boolean numeric, List<String> values) {}

    /** Samples in one group, so that a site qualifies if any of them covers it. It can be read, but not tested. */
    public static Design ungrouped(List<String> samples) {
        return new Design(
                samples, Collections.nCopies(samples.size(), "all"), new Omnibus(Optional.empty()), List.of());
    }

    /** The same design with its samples in another order: new sample i is old sample {@code order[i]}. */
    public Design reordered(int[] order) {
        return new Design(
                pick(samples, order),
                pick(groups, order),
                contrast,
                covariates.stream()
                        .map(covariate ->
                                new Covariate(covariate.name, covariate.numeric, pick(covariate.values, order)))
                        .toList());
    }

    /** The groups that the test compares, in the order of their first samples. */
    public List<String> testedGroups() {
        return contrast.testedGroups(this);
    }

    /** The words of the outputs, with the names as they are. */
    public Contrast.Labels labels() {
        return contrast.labels(this, UnaryOperator.identity());
    }

    /** The names of a group's samples. */
    public List<String> samplesOf(String group) {
        return pick(samples, members(group));
    }

    /** The indexes of a group's samples. */
    public int[] members(String group) {
        return IntStream.range(0, samples.size())
                .filter(sample -> groups.get(sample).equals(group))
                .toArray();
    }

    /** 1 for a group's samples, and 0 for the others. */
    double[] indicator(String group) {
        return groups.stream().mapToDouble(other -> other.equals(group) ? 1 : 0).toArray();
    }

    /** As in "tumour (3 samples)". */
    String counted(String group, UnaryOperator<String> shown) {
        int count = members(group).length;
        return shown.apply(group) + " (" + count + (count == 1 ? " sample)" : " samples)");
    }

    private static List<String> pick(List<String> values, int[] order) {
        return Arrays.stream(order).mapToObj(values::get).toList();
    }
}
