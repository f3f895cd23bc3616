/** The evidence of two libraries without replicates, conditional on the total at each site. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.call.evidence.conditional;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
