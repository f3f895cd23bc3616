/** Internal: statistics of observations that lie along a line. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.stats.series;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
