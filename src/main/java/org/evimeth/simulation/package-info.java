/** Seeded methylation studies with known truth. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.simulation;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
