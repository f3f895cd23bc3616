/** Internal: joins the samples' stores into tables of tested sites. */
@NullMarked
package org.evimeth.call.data;

import org.jspecify.annotations.NullMarked;
