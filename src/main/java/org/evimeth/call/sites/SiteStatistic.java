package org.evimeth.call.sites;

import java.util.function.IntToDoubleFunction;
import org.evimeth.call.data.Pooled;
import org.evimeth.call.data.SiteTable;
import org.evimeth.study.Groups;

/**
 * A test of single sites beside the evidence model's. The scan computes it, a shard stores it, it gets q-values, and
 * {@code --test} can let it decide. {@link SiteStatistics} lists them.
 *
 * @param name its name in {@code --test} and in the summary, and the end of its columns' names
 * @param label for the head of a column or a plot
 * @param title for a sentence
 * @param kind what the scorer gives the log of
 */
public record SiteStatistic(String name, String label, String title, SiteTest.Kind kind, Scorer scorer) {
    /** Computes a statistic. Several threads call one instance at once. */
    @FunctionalInterface
    public interface Scorer {
        /** A function from a site's index in the table to the log of its statistic, for use by one thread. */
        IntToDoubleFunction over(Counts counts);
    }

    /**
     * A block's counts, with its flanks.
     *
     * @param groups which name a control and a treatment
     * @param window the value of {@code --window}
     */
    public record Counts(SiteTable table, Pooled pooled, Groups groups, int window) {}

    /** Whether small values are evidence, so that BH decides rather than e-BH. */
    public boolean givesPValues() {
        return kind == SiteTest.Kind.P_VALUE;
    }

    /** The name of its column in the table of sites. */
    public String column() {
        return (givesPValues() ? "p_" : "log_e_") + name;
    }

    /**
     * The log statistics of the sites {@code from} to {@code to}. They are NaN where no groups are named: a test of
     * the highest against the lowest would be biased by that choice.
     */
    double[] score(Counts counts, int from, int to) {
        IntToDoubleFunction statistic = counts.groups().named() ? scorer.over(counts) : site -> Double.NaN;
        double[] values = new double[to - from];
        for (int site = from; site < to; site++) {
            values[site - from] = statistic.applyAsDouble(site);
        }
        return values;
    }
}
