/** Internal: turns each sample's files, whatever their format, into one store of sorted counts. */
@NullMarked
package org.evimeth.counts.ingest;

import org.jspecify.annotations.NullMarked;
