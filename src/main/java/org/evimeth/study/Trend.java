package org.evimeth.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A straight line in a numeric column. The design's two groups are the samples with its lower and its higher values:
 * they give the pooled levels that the tables show, and a site needs reads in both.
 *
 * @param values by the sample's name
 */
public record Trend(String column, Map<String, Double> values) implements Contrast {
    static final String KIND = "trend";

    /** Reverses {@link #arguments}. */
    static Trend of(Map<String, String> arguments) {
        Map<String, Double> values = new HashMap<>();
        BySample.decode(arguments).forEach((sample, value) -> values.put(sample, Double.valueOf(value)));
        return new Trend(BySample.column(arguments), values);
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Map<String, String> arguments() {
        return BySample.encode(column, values);
    }

    @Override
    public Optional<Sides> sides() {
        return Optional.of(new Sides("low_" + column, "high_" + column));
    }

    /** Each sample's group. The cut between two values is the one that leaves the groups most alike in size. */
    List<String> halves(List<String> samples) {
        double[] own = of(samples);
        double[] sorted = Arrays.stream(own).sorted().toArray();
        int cut = IntStream.range(1, sorted.length)
                .filter(i -> sorted[i] > sorted[i - 1])
                .boxed()
                .min(Comparator.comparingInt(i -> Math.abs(2 * i - sorted.length)))
                .orElse(0);
        Sides sides = sides().orElseThrow();
        return Arrays.stream(own)
                .mapToObj(value -> value < sorted[cut] ? sides.control() : sides.treatment())
                .toList();
    }

    @Override
    public List<String> testedGroups(Design design) {
        return design.groups().stream().distinct().toList();
    }

    /** The column is scaled as that of two equal groups is, so the same sizes of effect are likely. */
    @Override
    public List<Term> terms(Design design) {
        double[] own = of(design.samples());
        double mean = StatUtils.mean(own);
        double width = width(design);
        return List.of(
                new Term(Arrays.stream(own).map(value -> (value - mean) / width).toArray(), true));
    }

    @Override
    public boolean hasUniformGroups() {
        return false;
    }

    @Override
    public Optional<Measure> measure(Design design) {
        return Optional.of(new Measure(this, 1 / width(design), Double.POSITIVE_INFINITY));
    }

    @Override
    public double typicalChange(Design design) {
        return width(design);
    }

    private double width(Design design) {
        return 2 * Math.sqrt(StatUtils.populationVariance(of(design.samples())));
    }

    private double[] of(List<String> samples) {
        return samples.stream()
                .mapToDouble(sample -> Objects.requireNonNull(values.get(sample)))
                .toArray();
    }

    @Override
    public Labels labels(Design design, UnaryOperator<String> shown) {
        String name = shown.apply(column);
        Sides sides = sides().orElseThrow();
        String low = shown.apply(sides.control());
        String high = shown.apply(sides.treatment());
        return new Labels(
                low,
                high,
                "Trend with " + name,
                "with " + name,
                "The test looks for a straight-line trend with " + name + " among "
                        + design.samples().size() + " samples",
                "the change for one unit of " + name,
                "rising with " + name,
                "falling with " + name,
                "Change over two standard deviations of " + name,
                List.of("The levels of " + low + " and " + high + " are those of the samples with the lower and the"
                        + " higher values of " + name + "; the test uses the values themselves."));
    }
}
