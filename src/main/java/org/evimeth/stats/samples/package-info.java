/** Internal: how samples compare with each other, whatever is tested. */
@NullMarked
package org.evimeth.stats.samples;

import org.jspecify.annotations.NullMarked;
