package org.evimeth.study;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.evimeth.io.Progress;

/**
 * People who are each compared with the rest.
 *
 * @param design one group of them all, with the covariates
 * @param background the names of those who only stand for the rest
 */
public record Cohort(Design design, Set<String> background) {
    /** With fewer, nothing shows how people vary. */
    public static final int LEAST = 5;

    /** With fewer, a common genotype is too often seen in only one. */
    public static final int ENOUGH = 20;

    private static final String COLUMN = "background";

    /** Reads a sheet, without touching any counts. Its groups are not used. */
    public static Cohort read(SampleSheet sheet, List<String> covariates, Progress progress) {
        List<String> names = sheet.samples().stream().map(Sample::name).toList();
        Design design = ResolvedDesign.ungrouped(names).declared();
        if (names.size() < LEAST) {
            throw sheet.error("outliers needs at least " + LEAST + " samples, and better " + ENOUGH + "; there are "
                    + names.size());
        }
        for (String covariate : covariates) {
            design = new ColumnReader(sheet).adjust(design, covariate, progress);
        }
        if (new DesignMatrix(design).residualDf() < LEAST - 1) {
            throw sheet.error("the covariates leave too few samples to show how people vary; drop one, or add samples");
        }
        Set<String> background = sheet.samples().stream()
                .filter(sample -> isBackground(sheet, sample))
                .map(Sample::name)
                .collect(Collectors.toUnmodifiableSet());
        if (background.size() == names.size()) {
            throw sheet.error("every sample is marked as " + COLUMN + ", so there is none to test");
        }
        double[] leverages = new DesignMatrix(design).adjusted().leverages();
        for (int sample = 0; sample < leverages.length; sample++) {
            if (leverages[sample] > 1 - 1e-6 && !background.contains(names.get(sample))) {
                throw sheet.error(
                        sheet.samples().get(sample),
                        "the covariates set '" + names.get(sample)
                                + "' apart from all others, as a batch of one does, so nothing could be called"
                                + " in it; leave that covariate out");
            }
        }
        return new Cohort(design, background);
    }

    private static boolean isBackground(SampleSheet sheet, Sample sample) {
        String cell = sample.column(COLUMN).orElse("");
        if (!cell.matches("(?i)yes|y|true|1|no|n|false|0|na|")) {
            throw sheet.error(sample, "the column '" + COLUMN + "' takes yes or no, not '" + cell + "'");
        }
        return cell.matches("(?i)yes|y|true|1");
    }
}
