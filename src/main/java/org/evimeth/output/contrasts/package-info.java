/** The comparisons of a run with many groups, side by side: their overlaps and the markers of each group. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.output.contrasts;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
