/** Internal: turns each sample's files, whatever their format, into one store of sorted counts. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.counts.ingest;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
