/** Internal: how samples compare with each other, whatever is tested. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.stats.samples;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
