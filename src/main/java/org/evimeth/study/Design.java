package org.evimeth.study;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.evimeth.genome.ContigNames;

/**
 * What is compared with what. {@link DesignReader} makes one from a sample sheet.
 *
 * @param samples the samples' names
 * @param groups each sample's group
 * @param contrast what is tested
 * @param covariates what the test adjusts for
 * @param subject the column that says whom each sample is from, if a subject may give several; see {@link
 *     ResolvedDesign}
 */
public record Design(
        List<String> samples,
        List<String> groups,
        Contrast contrast,
        List<Covariate> covariates,
        Optional<Covariate> subject) {
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d{1,30}(\\.\\d{1,30})?");

    /** A design of independent samples. */
    public Design(List<String> samples, List<String> groups, Contrast contrast, List<Covariate> covariates) {
        this(samples, groups, contrast, covariates, Optional.empty());
    }

    /** Distinct labels in ascending order: by value if all are numbers, and else with "day2" before "day10". */
    public static List<String> inNaturalOrder(Collection<String> labels) {
        Comparator<String> order = labels.stream().allMatch(NUMBER.asMatchPredicate())
                ? Comparator.comparingDouble(Double::parseDouble)
                : Comparator.comparing(label -> label.toLowerCase(Locale.ROOT), ContigNames.NATURAL_ORDER);
        return labels.stream()
                .distinct()
                .sorted(order.thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    /** A column of the sheet, with one value for each sample. */
    public record Covariate(String name, boolean numeric, List<String> values) {
        Covariate picked(int[] order) {
            return new Covariate(name, numeric, pick(values, order));
        }
    }

    /** The same design with its samples in another order: new sample i is old sample {@code order[i]}. */
    public Design reordered(int[] order) {
        return new Design(
                pick(samples, order),
                pick(groups, order),
                contrast,
                covariates.stream().map(covariate -> covariate.picked(order)).toList(),
                subject.map(column -> column.picked(order)));
    }

    /** An order of the samples in which each block's are side by side, and which otherwise keeps this one. */
    public int[] withBlocksTogether() {
        int[] blocks = new DesignMatrix(this).blocks();
        return IntStream.range(0, blocks.length)
                .boxed()
                .sorted(Comparator.comparingInt(sample -> blocks[sample]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The same samples, tested for something else. */
    public Design testing(Contrast other) {
        return new Design(samples, groups, other, covariates, subject);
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
