package org.evimeth.stats.samples;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.evimeth.stats.Vectors;

/**
 * How much of some scores a trait explains, by least squares: a line for a number, and a mean for each level of a
 * factor. Both parts are NaN if the trait or the scores do not vary, or nothing is left to judge the fit by.
 *
 * @param share the adjusted R², which is about 0 for an unrelated trait however many levels it has; never negative
 * @param p of the F test
 */
public record Association(double share, double p) {
    private static final Association NONE = new Association(Double.NaN, Double.NaN);

    /** Of a numeric trait; NaN is missing. */
    public static Association ofNumber(double[] trait, double[] scores) {
        int[] known = IntStream.range(0, trait.length)
                .filter(i -> !Double.isNaN(trait[i]))
                .toArray();
        double[] x =
                Moments.centred(Arrays.stream(known).mapToDouble(i -> trait[i]).toArray());
        double[] y =
                Moments.centred(Arrays.stream(known).mapToDouble(i -> scores[i]).toArray());
        double product = Vectors.dot(x, y);
        return of(product * product / Vectors.dot(x, x) / Vectors.dot(y, y), 1, known.length);
    }

    /** Of a factor; an empty level is missing. */
    public static Association ofFactor(List<String> trait, double[] scores) {
        Map<String, Moments> levels = new LinkedHashMap<>();
        Moments all = Moments.NONE;
        for (int i = 0; i < scores.length; i++) {
            if (!trait.get(i).isEmpty()) {
                levels.put(
                        trait.get(i),
                        levels.getOrDefault(trait.get(i), Moments.NONE).with(scores[i]));
                all = all.with(scores[i]);
            }
        }
        double within = levels.values().stream().mapToDouble(Moments::scatter).sum();
        return of(1 - within / all.scatter(), levels.size() - 1, all.count());
    }

    private static Association of(double rSquared, int df, int samples) {
        int residualDf = samples - 1 - df;
        if (df < 1 || residualDf < 1 || !Double.isFinite(rSquared)) {
            return NONE;
        }
        double left = Math.max(0, Math.min(1, 1 - rSquared));
        return new Association(
                Math.max(0, 1 - left * (samples - 1) / residualDf),
                Beta.regularizedBeta(left, residualDf / 2.0, df / 2.0));
    }
}
