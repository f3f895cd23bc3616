package org.evimeth.api;

import org.evimeth.call.Model;
import org.evimeth.call.ReadSpan;
import org.evimeth.call.evidence.AlignedFactor;
import org.evimeth.call.evidence.EvidenceModel;
import org.evimeth.call.evidence.HiddenAxis;
import org.evimeth.io.Progress;
import org.evimeth.option.ControlOptions;
import org.evimeth.option.OptionValues;
import org.evimeth.option.TestOptions;

/** Holds the options of the fit against what it did. One that did not act gets a warning, and is not recorded. */
final class AppliedOptions {
    private AppliedOptions() {}

    static OptionValues of(OptionValues asked, Model model, Progress progress) {
        OptionValues applied = asked.copy();
        EvidenceModel evidence = model.evidence();
        int found = evidence.axes().size();
        int wanted = model.settings().hiddenFactors().orElse(0);
        if (wanted > found) {
            progress.warning("--hidden-factors is " + wanted + ", but "
                    + (evidence.hasReplicates() && evidence.givesPValues()
                            ? "this study has the samples and sites for only " + found
                            : "the " + evidence.name() + " model has none"));
            applied.set(TestOptions.HIDDEN_FACTORS, String.valueOf(found));
        }
        if (model.settings().aligned() != AlignedFactor.AUTO
                && evidence.axes().stream().noneMatch(HiddenAxis::isAligned)) {
            progress.warning("--aligned-factor has no effect, as no hidden factor follows the comparison");
            applied.reset(TestOptions.ALIGNED_FACTOR);
        }
        if (model.settings().readSpan() != ReadSpan.AUTO && evidence.hasReplicates()) {
            progress.warning("--read-span has no effect with replicates, which measure what long reads share");
            applied.reset(TestOptions.READ_SPAN);
        }
        if (asked.get(ControlOptions.KEEP_SPIKE_INS)
                && model.settings().filters().controls().spikeIns().isEmpty()) {
            progress.warning("--keep-spike-ins has no effect, as the study has no spike-in");
            applied.reset(ControlOptions.KEEP_SPIKE_INS);
        }
        return applied;
    }
}
