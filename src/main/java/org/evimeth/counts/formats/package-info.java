/** Count tables: one class for each producer's layout, behind {@link org.evimeth.counts.formats.CountFormat}. */
@NullMarked
package org.evimeth.counts.formats;

import org.jspecify.annotations.NullMarked;
