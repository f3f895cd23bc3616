/** Internal: what the writers share. */
@NullMarked
package org.evimeth.output;

import org.jspecify.annotations.NullMarked;
