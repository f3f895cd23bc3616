package org.evimeth.gatk;

import java.util.List;
import java.util.Set;
import org.broadinstitute.barclay.argparser.Argument;
import org.broadinstitute.barclay.argparser.CommandLineException;
import org.broadinstitute.barclay.argparser.CommandLinePluginDescriptor;
import org.evimeth.call.sites.SiteTests;
import org.jspecify.annotations.Nullable;

/** Gives Barclay {@code --test}, with every built-in and third-party test, and the arguments that depend on it. */
final class TestDescriptor extends CommandLinePluginDescriptor<TestChoice> {
    private static final String TEST = "test";

    private final TestChoice.Fseb fseb = new TestChoice.Fseb();
    private TestChoice resolved = fseb;

    @Argument(fullName = TEST, doc = "The test that decides sites.")
    private @Nullable String test = SiteTests.FSEB;

    @Override
    public String getDisplayName() {
        return TEST;
    }

    @Override
    public List<String> getPackageNames() {
        return List.of(TestChoice.class.getPackageName());
    }

    @Override
    public Class<?> getPluginBaseClass() {
        return TestChoice.class;
    }

    @Override
    public boolean includePluginClass(Class<?> candidate) {
        return candidate == TestChoice.Fseb.class;
    }

    @Override
    public TestChoice createInstanceForPlugin(Class<?> pluginClass) {
        return fseb;
    }

    @Override
    public boolean isDependentArgumentAllowed(Class<?> pluginClass) {
        boolean allowed = pluginClass == getClassForPluginHelp(chosen());
        if (!allowed && fseb.window != null) {
            // Barclay's own message would name a class, where the user needs the values of --test.
            throw new CommandLineException("--window is valid only with --test fseb or --test classic");
        }
        return allowed;
    }

    @Override
    public void validateAndResolvePlugins() {
        String name = chosen();
        fseb.name = name;
        resolved = isFseb(name) ? fseb : new TestChoice.Named(name);
    }

    @Override
    public List<TestChoice> getDefaultInstances() {
        return List.of(new TestChoice.Fseb());
    }

    @Override
    public List<TestChoice> getResolvedInstances() {
        return List.of(resolved);
    }

    @Override
    public @Nullable Set<String> getAllowedValuesForDescriptorHelp(String argument) {
        return argument.equals(TEST) ? Set.copyOf(SiteTests.names()) : null;
    }

    @Override
    public Class<?> getClassForPluginHelp(String name) {
        return isFseb(name) ? TestChoice.Fseb.class : TestChoice.Named.class;
    }

    private String chosen() {
        return test == null ? SiteTests.FSEB : SiteTests.canonical(test);
    }

    private static boolean isFseb(String name) {
        return name.equals(SiteTests.FSEB) || name.equals(SiteTests.CLASSIC);
    }
}
