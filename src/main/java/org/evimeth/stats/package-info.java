/** Numerical helpers shared by the statistics. {@code Draws} is supported API; the rest is internal. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.stats;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
