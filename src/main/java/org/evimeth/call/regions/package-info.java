/** Internal: the scan for regions, and their decisions. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.call.regions;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
