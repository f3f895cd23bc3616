/** Internal: Fisher's exact test and the score test. */
@NullMarked
package org.evimeth.stats.baseline;

import org.jspecify.annotations.NullMarked;
