/** Seeded methylation studies with known truth. */
@NullMarked
package org.evimeth.simulation;

import org.jspecify.annotations.NullMarked;
