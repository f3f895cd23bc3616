/** Internal: Fisher's exact test and the score test. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.stats.baseline;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
