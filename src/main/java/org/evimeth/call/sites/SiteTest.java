package org.evimeth.call.sites;

import org.apiguardian.api.API;

/**
 * A test of one site that a third party supplies through {@link java.util.ServiceLoader}. Its name can then be given
 * to {@code --test}, and its results decide {@code q} and the DMCs. Several threads call one instance at once.
 */
@API(status = API.Status.STABLE)
public interface SiteTest {
    /** What a test's result is. */
    enum Kind {
        /** Small values are evidence; decided by BH. */
        P_VALUE,
        /** Large values are evidence, and the null mean is at most 1; decided by e-BH. */
        E_VALUE
    }

    /** One group's samples at one site. A sample without reads has depth 0. The arrays are reused between calls. */
    record Group(int[] methylated, int[] depth) {}

    /** The name for {@code --test}: lower-case, and not that of another test. */
    String name();

    /** What {@link #logStatistic} returns the log of. */
    Kind kind();

    /** The natural log of the p-value or e-value; NaN if the site cannot be tested. */
    double logStatistic(Group control, Group treatment);
}
