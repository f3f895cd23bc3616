/** Internal: bigWig and bigBed tracks, and the files that open them in a genome browser. */
@NullMarked
package org.evimeth.output.tracks;

import org.jspecify.annotations.NullMarked;
