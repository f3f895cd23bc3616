package org.evimeth.call.sites;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.evimeth.io.InputException;
import org.evimeth.io.UsageException;
import org.jspecify.annotations.Nullable;

/** The tests that can decide sites: four built in, and any {@link SiteTest} on the class path. */
public final class SiteTests {
    /** The default: conditional FSEB without replicates, and moderated FSEB with them. */
    public static final String FSEB = "fseb";

    /** The paper's statistic, on pooled counts. */
    public static final String CLASSIC = "classic";

    /** Fisher's exact test, on pooled counts. */
    public static final String FISHER = "fisher";

    /** The score test, on pooled counts. */
    public static final String SCORE = "score";

    private static final List<String> BUILT_IN = List.of(FSEB, CLASSIC, FISHER, SCORE);

    private SiteTests() {}

    /** Every name that {@code --test} accepts. */
    public static List<String> names() {
        List<String> names = new ArrayList<>(BUILT_IN);
        plugins().forEach(plugin -> names.add(plugin.name()));
        return names;
    }

    /** A test's own spelling of its name, given in any letter case. An unknown name is refused. */
    public static String canonical(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        SiteTest plugin = plugin(lower);
        return plugin == null ? lower : plugin.name();
    }

    /** The plugin of this name, or null for a built-in test. Any other name is refused. */
    public static @Nullable SiteTest plugin(String name) {
        if (BUILT_IN.contains(name)) {
            return null;
        }
        return plugins().stream()
                .filter(plugin -> plugin.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() ->
                        new UsageException("unknown --test '" + name + "'; choose " + String.join(", ", names())));
    }

    private static List<SiteTest> plugins() {
        try {
            return ServiceLoader.load(SiteTest.class).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();
        } catch (ServiceConfigurationError e) {
            throw new InputException("a site-test plugin cannot be loaded: " + e.getMessage());
        }
    }
}
