package org.evimeth.output.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.evimeth.call.data.Study;
import org.evimeth.call.data.Tally;
import org.evimeth.stats.samples.Association;
import org.evimeth.study.Sample;
import org.evimeth.study.SheetNumber;

/**
 * A column of the sample sheet, or a measure of each sample's quality.
 *
 * @param values by sample; empty where it is missing
 * @param numbers the same as numbers, with NaN for a missing one; none if the trait is a factor
 */
public record Trait(String name, List<String> values, double[] numbers) {
    /** A column of numbers with fewer distinct values is a factor; for two the test is the same. */
    private static final int LEAST_NUMBERS = 3;

    /** The group if there are several, and then the sheet's other columns. */
    public static List<Trait> ofSheet(List<Sample> samples) {
        List<Trait> traits = new ArrayList<>();
        if (samples.stream().map(Sample::group).distinct().count() > 1) {
            traits.add(new Trait("group", samples.stream().map(Sample::group).toList(), new double[0]));
        }
        samples.stream()
                .flatMap(sample -> sample.columns().keySet().stream())
                .distinct()
                .forEach(name -> traits.add(column(
                        name,
                        samples.stream()
                                .map(sample -> sample.column(name)
                                        .filter(cell -> !cell.equals("NA"))
                                        .orElse(""))
                                .toList())));
        return traits;
    }

    private static Trait column(String name, List<String> values) {
        List<String> known =
                values.stream().filter(value -> !value.isEmpty()).distinct().toList();
        boolean numeric = known.size() >= LEAST_NUMBERS && known.stream().allMatch(SheetNumber::isPlain);
        return new Trait(
                name,
                values,
                !numeric
                        ? new double[0]
                        : values.stream()
                                .mapToDouble(value ->
                                        value.isEmpty() ? Double.NaN : Double.parseDouble(SheetNumber.withPoint(value)))
                                .toArray());
    }

    /** What reading each sample showed. */
    static List<Trait> ofSamples(Study study) {
        return List.of(
                measure("sites with reads", study, Tally::sites),
                measure("mean depth", study, Tally::meanDepth),
                measure("mean methylation (%)", study, tested -> 100 * tested.meanLevel()));
    }

    private static Trait measure(String name, Study study, ToDoubleFunction<Tally> value) {
        double[] numbers = IntStream.range(0, study.stores().size())
                .mapToObj(sample -> study.totals(sample).tested())
                .mapToDouble(value)
                .toArray();
        return new Trait(name, Arrays.stream(numbers).mapToObj(String::valueOf).toList(), numbers);
    }

    /** Whether it is a number, and not a factor. */
    public boolean isNumeric() {
        return numbers.length > 0;
    }

    /** The number of distinct values that are not missing. */
    public long levels() {
        return values.stream().filter(value -> !value.isEmpty()).distinct().count();
    }

    /** How much of a component it explains. */
    public Association explains(double[] scores) {
        return isNumeric() ? Association.ofNumber(numbers, scores) : Association.ofFactor(values, scores);
    }
}
