/** Directions along which many observations vary together. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.stats.factors;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
