/** Internal: evidence and decisions at single sites. */
@NullMarked
package org.evimeth.call.sites;

import org.jspecify.annotations.NullMarked;
