package org.evimeth.output;

import java.util.List;
import java.util.Optional;
import org.evimeth.call.Model;
import org.evimeth.call.Outcome;
import org.evimeth.call.data.Study;
import org.evimeth.call.evidence.GenomeEffect;
import org.evimeth.option.OutputChoice;
import org.evimeth.option.Provenance;
import org.evimeth.output.contrasts.Overview;
import org.evimeth.study.ResolvedDesign;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the summary and the report say about a finished run.
 *
 * @param annotations the names of the annotation files
 * @param warnings all of the run's, those of the provenance included
 * @param overview the comparisons that were made beside this test
 */
public record RunRecord(
        Model model,
        Study study,
        Provenance provenance,
        Outcome outcome,
        List<String> annotations,
        List<String> warnings,
        Overview overview) {

    /** The name that outputs use for the group that {@code delta} subtracts. */
    public static String control(Model model) {
        return model.design().labels().control();
    }

    /** The name that outputs use for the other group of {@code delta}. */
    public static String treatment(Model model) {
        return model.design().labels().treatment();
    }

    /** The kinds of file that the run writes. */
    public OutputChoice choice() {
        return OutputChoice.of(provenance.options());
    }

    /** The effect on the whole genome's level; empty if the contrast has no sign. */
    public Optional<GenomeEffect> genome() {
        return GenomeEffect.of(study, model.settings().fdr());
    }

    /** What the sign of {@code delta} means. */
    public String direction() {
        return "delta = " + treatment(model) + " - " + control(model);
    }

    /** What {@code adjusted_delta} is, in words; null if the contrast has no signed effect. */
    public @Nullable String effect() {
        ResolvedDesign design = model.design();
        return design.measure().isEmpty()
                ? null
                : "adjusted_delta = " + design.labels().effect();
    }
}
