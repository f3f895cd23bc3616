package org.evimeth.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A design's independent units, methods (24). The samples that one subject gives under one condition are not
 * replicates, so their reads are summed. A subject that is seen under several conditions has its own intercept.
 *
 * @param design has a row for each unit, named after its first sample; the rows of a block are adjacent
 * @param ofSample each sample's unit
 */
record Units(Design design, int[] ofSample) {
    /** The units of a design. Without subjects they are its samples. */
    static Units of(Design design) {
        int samples = design.samples().size();
        if (design.subject().isEmpty()) {
            return new Units(design, IntStream.range(0, samples).toArray());
        }
        Design.Covariate subject = design.subject().get();
        List<Contrast.Term> terms = design.contrast().terms(design);
        Map<List<?>, List<Integer>> byCondition = new LinkedHashMap<>();
        for (int sample = 0; sample < samples; sample++) {
            int row = sample;
            List<?> condition = List.of(
                    subject.values().get(row),
                    terms.stream().map(term -> term.values()[row] + 0.0).toList());
            byCondition.computeIfAbsent(condition, key -> new ArrayList<>()).add(row);
        }
        List<List<Integer>> members = List.copyOf(byCondition.values());
        Design unordered = summed(design, subject, members);
        int[] order = unordered.withBlocksTogether();
        int[] ofSample = new int[samples];
        for (int unit = 0; unit < order.length; unit++) {
            for (int sample : members.get(order[unit])) {
                ofSample[sample] = unit;
            }
        }
        return new Units(unordered.reordered(order), ofSample);
    }

    /** The number of units. */
    int count() {
        return design.samples().size();
    }

    private static Design summed(Design design, Design.Covariate subject, List<List<Integer>> members) {
        Design firsts =
                design.reordered(members.stream().mapToInt(unit -> unit.get(0)).toArray());
        List<Design.Covariate> covariates = new ArrayList<>();
        if (subject.values().stream().distinct().count() < members.size()) {
            covariates.add(firsts.subject().orElseThrow());
        }
        design.covariates().forEach(covariate -> covariates.addAll(averaged(covariate, members)));
        return new Design(firsts.samples(), firsts.groups(), design.contrast(), covariates);
    }

    /** A number becomes its mean in each unit, and a category that varies within units becomes its levels' shares. */
    private static List<Design.Covariate> averaged(Design.Covariate covariate, List<List<Integer>> members) {
        List<String> values = covariate.values();
        if (members.stream()
                .allMatch(unit -> unit.stream().map(values::get).distinct().count() == 1)) {
            return List.of(covariate.picked(
                    members.stream().mapToInt(unit -> unit.get(0)).toArray()));
        }
        Stream<ToDoubleFunction<String>> columns = covariate.numeric()
                ? Stream.of(Double::parseDouble)
                : values.stream().distinct().skip(1).map(level -> value -> value.equals(level) ? 1 : 0);
        return columns.map(column -> members.stream()
                        .map(unit -> unit.stream()
                                        .map(values::get)
                                        .mapToDouble(column)
                                        .sum()
                                / unit.size())
                        .map(mean -> Float.toString(mean.floatValue()))
                        .toList())
                .map(means -> new Design.Covariate(covariate.name(), true, means))
                .toList();
    }
}
