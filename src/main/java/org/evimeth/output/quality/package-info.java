/** Internal: takes a subsample of a study to the statistics that compare its samples. */
@NullMarked
package org.evimeth.output.quality;

import org.jspecify.annotations.NullMarked;
