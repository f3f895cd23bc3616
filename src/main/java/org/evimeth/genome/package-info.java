/** Internal: contigs, intervals and the reference sequence. */
@NullMarked
package org.evimeth.genome;

import org.jspecify.annotations.NullMarked;
