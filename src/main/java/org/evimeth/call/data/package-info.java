/** Internal: joins the samples' stores into tables of tested sites. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.call.data;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
