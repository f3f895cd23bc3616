/** Numerical helpers shared by the statistics. {@code Draws} is supported API; the rest is internal. */
@NullMarked
package org.evimeth.stats;

import org.jspecify.annotations.NullMarked;
