/** Internal: numerical helpers shared by the statistics. */
@NullMarked
package org.evimeth.stats;

import org.jspecify.annotations.NullMarked;
