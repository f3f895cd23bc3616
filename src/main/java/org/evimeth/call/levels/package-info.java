/** Internal: shrunken methylation levels, with intervals, for the sites or regions of one sample. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.call.levels;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
