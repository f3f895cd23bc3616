/** Internal: whether a set of units is hit more often than units of their sizes. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.stats.enrichment;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
