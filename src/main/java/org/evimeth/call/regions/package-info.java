/** Internal: the scan for regions, and their decisions. */
@NullMarked
package org.evimeth.call.regions;

import org.jspecify.annotations.NullMarked;
