/** Internal: statistics of observations that lie along a line. */
@NullMarked
package org.evimeth.stats.series;

import org.jspecify.annotations.NullMarked;
