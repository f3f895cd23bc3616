package org.evimeth.gatk;

import java.util.Optional;
import org.broadinstitute.barclay.argparser.Argument;
import org.evimeth.api.CallOptions;
import org.evimeth.call.sites.SiteTests;
import org.jspecify.annotations.Nullable;

/** A site test as a Barclay plugin. A test with arguments of its own is a class in this package. */
interface TestChoice {
    /** Chooses the test, and sets its arguments. */
    void applyTo(CallOptions options);

    /** A test that has only a name, as have those that come through {@link java.util.ServiceLoader}. */
    record Named(String name) implements TestChoice {
        @Override
        public void applyTo(CallOptions options) {
            options.test(name);
        }
    }

    /** The default FSEB test and the classic one, which share their argument. */
    final class Fseb implements TestChoice {
        String name = SiteTests.FSEB;

        @Argument(
                fullName = "window",
                optional = true,
                doc = "With --test fseb or classic: the sites on either side that give classic FSEB its prior;"
                        + " else 10.")
        @Nullable
        Integer window;

        @Override
        public void applyTo(CallOptions options) {
            options.test(name);
            Optional.ofNullable(window).ifPresent(options::window);
        }
    }
}
