/** Internal: bigWig and bigBed tracks, and the files that open them in a genome browser. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.output.tracks;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
