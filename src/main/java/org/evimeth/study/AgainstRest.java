package org.evimeth.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.util.MathArrays;
import org.evimeth.io.UsageException;

/**
 * One group against the unweighted mean of the others. The design pools those as {@code rest}, but their differences
 * from each other are adjusted for, so that they do not count as noise.
 *
 * @param own each sample's group in the sheet, by the sample's name
 */
public record AgainstRest(TwoGroups pooled, Map<String, String> own) implements Contrast {
    static final String KIND = "against_rest";
    private static final String REST = "rest";

    static Design of(Design all, String group) {
        if (group.equals(REST)) {
            throw new UsageException("--contrasts rest cannot be used with a group that is named 'rest'");
        }
        Map<String, String> own = new HashMap<>();
        for (int sample = 0; sample < all.samples().size(); sample++) {
            own.put(all.samples().get(sample), all.groups().get(sample));
        }
        return new Design(
                all.samples(),
                all.groups().stream()
                        .map(each -> each.equals(group) ? group : REST)
                        .toList(),
                new AgainstRest(new TwoGroups(new Sides(REST, group)), own),
                all.covariates(),
                all.subject());
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Map<String, String> arguments() {
        Map<String, String> arguments = BySample.encode("group", own);
        arguments.putAll(pooled.arguments());
        return arguments;
    }

    @Override
    public Optional<Sides> sides() {
        return pooled.sides();
    }

    @Override
    public List<String> testedGroups(Design design) {
        return pooled.testedGroups(design);
    }

    @Override
    public List<Term> terms(Design design) {
        List<double[]> others = design.samplesOf(REST).stream()
                .map(own::get)
                .distinct()
                .map(group -> design.samples().stream()
                        .mapToDouble(sample -> Objects.equals(own.get(sample), group) ? 1 : 0)
                        .toArray())
                .toList();
        List<Term> terms = new ArrayList<>(pooled.terms(design));
        others.stream()
                .skip(1)
                .forEach(other -> terms.add(new Term(MathArrays.ebeSubtract(other, others.get(0)), false)));
        return terms;
    }

    @Override
    public boolean hasUniformGroups() {
        return false;
    }

    @Override
    public Optional<Measure> measure(Design design) {
        return pooled.measure(design).map(plain -> new Measure(this, plain.unit(), plain.bound()));
    }

    @Override
    public Labels labels(Design design, UnaryOperator<String> shown) {
        Labels plain = pooled.labels(design, shown);
        return new Labels(
                plain.control(),
                plain.treatment(),
                plain.title(),
                "between " + plain.treatment() + " and the other groups",
                plain.sentence(),
                plain.treatment() + " minus the mean of the other groups",
                List.of("Where another group stands out, it moves the mean of the rest, so this one may be"
                        + " called there too, the other way and more weakly."));
    }
}
