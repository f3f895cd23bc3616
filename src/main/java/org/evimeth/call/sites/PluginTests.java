package org.evimeth.call.sites;

import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.evimeth.io.InputException;

/** Finds the {@link SiteTest}s on the class path, and adapts each to a {@link SiteStatistic}. */
final class PluginTests {
    private PluginTests() {}

    static List<SiteStatistic> all() {
        try {
            return ServiceLoader.load(SiteTest.class).stream()
                    .map(provider -> adapt(provider.get()))
                    .toList();
        } catch (ServiceConfigurationError e) {
            throw new InputException("a site-test plugin cannot be loaded: " + e.getMessage());
        }
    }

    private static SiteStatistic adapt(SiteTest test) {
        String name = test.name();
        return new SiteStatistic(name, name, "the plugin test “" + name + "”", test.kind(), counts -> {
            IntFunction<SiteTest.Group> control = group(counts, counts.groups().control());
            IntFunction<SiteTest.Group> treatment =
                    group(counts, counts.groups().treatment());
            return site -> test.logStatistic(control.apply(site), treatment.apply(site));
        });
    }

    /** Gives one group's samples at a site, always in the same arrays. */
    private static IntFunction<SiteTest.Group> group(SiteStatistic.Counts counts, int group) {

        int[] samples = IntStream.range(0, counts.groups().units())
                .filter(sample -> counts.groups().ofUnit(sample) == group)
                .toArray();
        SiteTest.Group reads = new SiteTest.Group(new int[samples.length], new int[samples.length]);
        return site -> {
            for (int i = 0; i < samples.length; i++) {
                reads.methylated()[i] = counts.table().methylated(samples[i])[site];
                reads.depth()[i] = counts.table().depth(samples[i])[site];
            }
            return reads;
        };
    }
}
