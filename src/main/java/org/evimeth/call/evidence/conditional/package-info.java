/** The evidence of two libraries without replicates, conditional on the total at each site. */
@NullMarked
package org.evimeth.call.evidence.conditional;

import org.jspecify.annotations.NullMarked;
