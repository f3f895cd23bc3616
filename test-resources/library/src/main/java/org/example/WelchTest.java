package org.example;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TTest;
import org.evimeth.call.sites.SiteTest;

/** Welch's t-test on the samples' levels. */
public final class WelchTest implements SiteTest {
    @Override
    public String name() {
        return "welch";
    }

    @Override
    public Kind kind() {
        return Kind.P_VALUE;
    }

    @Override
    public double logStatistic(Group control, Group treatment) {
        double[] a = levels(control);
        double[] b = levels(treatment);
        if (a.length < 2 || b.length < 2 || StatUtils.variance(a) + StatUtils.variance(b) == 0) {
            return Double.NaN;
        }
        return Math.log(new TTest().tTest(a, b));
    }

    private static double[] levels(Group group) {
        return IntStream.range(0, group.depth().length)
                .filter(sample -> group.depth()[sample] > 0)
                .mapToDouble(sample -> (double) group.methylated()[sample] / group.depth()[sample])
                .toArray();
    }
}
