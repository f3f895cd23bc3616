package org.evimeth.call.regions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.evimeth.call.FdrMethod;
import org.evimeth.call.Model;
import org.evimeth.call.Region;
import org.evimeth.call.Settings;
import org.evimeth.call.data.Groups;
import org.evimeth.call.data.Pooled;
import org.evimeth.call.evidence.Layout;
import org.evimeth.call.evidence.Spread;
import org.evimeth.stats.fdr.DecoyFdr;
import org.evimeth.stats.fdr.StepUp;

/** Controls the FDR over the regions that were found. Every join and filter comes first, so it holds for them as reported. */
public final class RegionDecider {
    private RegionDecider() {}

    /**
     * The decided regions, in genome order.
     *
     * @param byBh whether {@code q_bh} decided the calls, rather than {@code q_ebh}
     * @param hasBh whether there is a BH estimate; if not, {@code q_bh} repeats {@code q_ebh}
     */
    public record Result(List<Region> regions, boolean byBh, boolean hasBh) {}

    /** Decides from every block of the genome, in order. */
    public static Result decide(List<ScannedBlock> blocks, Model model, Layout layout) {
        Settings settings = model.settings();
        ToDoubleFunction<double[]> size = model.design().contrast().effect(model.design());
        Groups groups = layout.groups();
        List<Finding> findings = Assembly.found(blocks, settings.aim());
        int count = findings.size();
        boolean[] barred = new boolean[count];
        double[] inverseE = new double[count];
        for (int i = 0; i < count; i++) {
            barred[i] = findings.get(i).sites() > 0
                    && !settings.isLargeEnough(
                            size.applyAsDouble(Pooled.levels(findings.get(i).reads())));
            inverseE[i] =
                    barred[i] ? Double.POSITIVE_INFINITY : -findings.get(i).logE();
        }
        double[] ebh = StepUp.logQValues(inverseE, 1);
        boolean hasBh = blocks.stream().anyMatch(block -> block.regions().testableDecoys > 0);
        double[] bh = hasBh ? byDecoys(findings, barred, blocks, ebh) : ebh;
        boolean byBh = hasBh
                && (settings.method() == FdrMethod.BH
                        || (settings.method() == FdrMethod.AUTO && layout.residualDf() > 0));
        RegionEstimates.Variances variances = new RegionEstimates.Variances();
        findings.forEach(finding -> variances.add(finding.spread()));
        ToDoubleFunction<Spread> variance = variances.fit();
        DoubleUnaryOperator effect = RegionEstimates.effects(RegionEstimates.sampledWindows(blocks), layout.testedDf());
        List<Region> regions = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            Finding.Verdict verdict = new Finding.Verdict(ebh[i], bh[i], byBh, settings.logLevel());
            regions.add(findings.get(i).decided(groups, verdict, variance, effect));
        }
        return new Result(regions, byBh, hasBh);
    }

    /**
     * Decoys cannot vouch for fewer than 1/FDR regions, however strong, so the e-BH bound stands in where it is lower.
     * Where missing samples leave windows without a decoy, the decoys of the others count for more.
     */
    private static double[] byDecoys(
            List<Finding> findings, boolean[] barred, List<ScannedBlock> blocks, double[] ebh) {
        double testable = 0;
        double testableDecoys = 0;
        double[] decoys = new double
                [blocks.stream()
                        .mapToInt(block -> block.regions().decoys.length)
                        .sum()];
        int filled = 0;
        for (ScannedBlock block : blocks) {
            testable += block.regions().testable;
            testableDecoys += block.regions().testableDecoys;
            for (float decoy : block.regions().decoys) {
                decoys[filled++] = decoy;
            }
        }
        double[] scores = new double[barred.length];
        Arrays.setAll(
                scores,
                i -> barred[i] ? Double.NEGATIVE_INFINITY : findings.get(i).logRatio());
        double[] logQ = DecoyFdr.logQValues(scores, decoys, testable / testableDecoys);
        Arrays.setAll(logQ, i -> Math.min(logQ[i], ebh[i]));
        return logQ;
    }
}
