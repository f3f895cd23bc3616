/** Internal: each sample's counts and levels, at sites or summed over ranges. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.output.matrix;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
