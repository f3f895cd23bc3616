/** Internal: whether a set of units is hit more often than units of their sizes. */
@NullMarked
package org.evimeth.stats.enrichment;

import org.jspecify.annotations.NullMarked;
