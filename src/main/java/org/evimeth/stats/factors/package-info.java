/** Directions along which many observations vary together. */
@NullMarked
package org.evimeth.stats.factors;

import org.jspecify.annotations.NullMarked;
