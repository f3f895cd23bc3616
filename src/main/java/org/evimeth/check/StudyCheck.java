package org.evimeth.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.evimeth.call.data.SampleTotals;
import org.evimeth.call.data.Study;
import org.evimeth.call.data.Tally;
import org.evimeth.counts.store.BiasedEnds;
import org.evimeth.counts.store.CountStore;
import org.evimeth.counts.store.MBias;
import org.evimeth.counts.store.StoreInfo;
import org.evimeth.genome.Context;
import org.evimeth.study.Design;

/** Looks for what spoils a study though every file is sound. Each finding is one warning, which names its samples. */
public final class StudyCheck {
    private static final double LEAST_CONVERSION = 0.98;

    /** Mammals methylate a few percent of the cytosines outside CpG in some tissues. */
    private static final double LEAST_CONVERSION_OUTSIDE_CPG = 0.97;

    /** The methylated spike-ins that are sold are themselves a few percent short of complete. */
    private static final double MOST_OVER_CONVERSION = 0.1;

    private static final double STANDARD_ERRORS = 3;
    private static final double CONVERSION_GAP = 0.01;
    private static final double DEPTH_RATIO = 2;
    private static final double SEX_GAP = 0.5;

    /** With fewer reads on a spike-in, its rate is too rough to compare. */
    private static final int LEAST_CONTROL_READS = 1000;

    private final Study study;
    private final Design design;
    private final List<String> findings = new ArrayList<>();

    private StudyCheck(Study study) {
        this.study = study;
        design = study.design().declared();
    }

    /** The warnings for a study; none for a clean one. */
    public static List<String> findings(Study study) {
        StudyCheck check = new StudyCheck(study);
        check.findings.addAll(overlapFindings(study));
        check.poorConversion();
        check.confounders();
        check.findings.addAll(PlatformCheck.findings(check.design, check.infos()));
        check.unevenBias();
        return check.findings;
    }

    /** Only the warnings of samples that share few sites with the rest. */
    public static List<String> overlapFindings(Study study) {
        return study.stores().size() < 2 ? List.of() : new SharedSites(study).findings();
    }

    /** In a study of CHG or CHH, methylation outside CpG is the subject and no fault. */
    private double conversion(int sample) {
        SampleTotals totals = study.totals(sample);
        Context context = study.stores().get(sample).info().context().plainContext();
        return totals.hasControl() || (context != Context.CHG && context != Context.CHH)
                ? totals.conversion()
                : Double.NaN;
    }

    private void poorConversion() {
        List<Integer> poor = select(sample -> study.totals(sample).hasControl()
                ? exceeds(1 - conversion(sample), study.totals(sample).unmethylatedControl(), 1 - LEAST_CONVERSION)
                : conversion(sample) < LEAST_CONVERSION_OUTSIDE_CPG);
        if (!poor.isEmpty()) {
            findings.add("conversion is poor in "
                    + Phrases.samples(design, poor, sample -> " (" + Phrases.percent(conversion(sample)) + ")")
                    + ", so unmethylated sites read too high"
                    + (poor.stream().allMatch(sample -> study.totals(sample).hasControl())
                            ? "; if the spike-in is a methylated one, give --spike-in CONTIG=methylated"
                            : "; the rate is that outside CpG, which true methylation "
                                    + "also lowers in plants, neurons and stem cells"));
        }
        List<Integer> over = select(sample -> exceeds(
                study.totals(sample).overConversion(), study.totals(sample).methylatedControl(), MOST_OVER_CONVERSION));
        if (!over.isEmpty()) {
            findings.add("over-conversion is high in "
                    + Phrases.samples(
                            design,
                            over,
                            sample ->
                                    " (" + Phrases.percent(study.totals(sample).overConversion()) + ")")
                    + ", so methylated sites read too low; if the spike-in is "
                    + "an unmethylated one, give --spike-in CONTIG=unmethylated");
        }
    }

    /** Whether a share of a control's reads is above a limit by more than chance. */
    private static boolean exceeds(double share, Tally control, double limit) {
        return share > limit + STANDARD_ERRORS * Math.sqrt(limit * (1 - limit) / (double) control.reads());
    }

    private void confounders() {
        IntToDoubleFunction rate = sample -> study.totals(sample).hasControl()
                        && study.totals(sample).unmethylatedControl().reads() < LEAST_CONTROL_READS
                ? Double.NaN
                : conversion(sample);
        GroupGap.find(design, rate, CONVERSION_GAP)
                .ifPresent(gap -> findings.add("conversion follows the groups: "
                        + gap.describe(design, Phrases::percent)
                        + "; unmethylated sites may be called hypermethylated in '" + gap.low() + "' for that alone"));
        GroupGap.find(design, sample -> Math.log(study.totals(sample).tested().meanDepth()), Math.log(DEPTH_RATIO))
                .ifPresent(gap -> findings.add("depth follows the groups: "
                        + gap.describe(design, mean -> String.format(Locale.ROOT, "%.1f", Math.exp(mean)))
                        + (study.filters().blind()
                                ? "; the exact test thins the deeper libraries to about the depth of the others,"
                                        + " and counts whatever else made them differ as a difference"
                                : "; the tests allow for depth, but not for whatever else made the libraries differ")));
        if (design.covariates().stream().noneMatch(covariate -> covariate.name().matches("(?i)sex|gender"))) {
            double[] male = ApparentSex.of(study);
            GroupGap.find(design, sample -> male[sample], SEX_GAP)
                    .ifPresent(gap -> findings.add("apparent sex follows the groups: "
                            + gap.describe(design, share -> Math.round(100 * share) + "% male")
                            + "; differences on X and Y, and some elsewhere, may be "
                            + "those between the sexes. Consider --exclude chrX,chrY"));
        }
    }

    private List<StoreInfo> infos() {
        return study.stores().stream().map(CountStore::info).toList();
    }

    /** Each biased file has its own warning, but one set of options must serve them all. */
    private void unevenBias() {
        List<MBias> samples = infos().stream().map(StoreInfo::mBias).toList();
        String options = BiasedEnds.options(samples);
        if (samples.stream()
                .map(sample -> BiasedEnds.options(List.of(sample)))
                .anyMatch(own -> !own.isEmpty() && !own.equals(options))) {
            findings.add("the samples differ in their M-bias; " + options + " would leave out that of all");
        }
    }

    private List<Integer> select(IntPredicate test) {
        return IntStream.range(0, study.stores().size()).filter(test).boxed().toList();
    }
}
