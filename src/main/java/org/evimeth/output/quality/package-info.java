/** Internal: takes a subsample of a study to the statistics that compare its samples. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.output.quality;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
