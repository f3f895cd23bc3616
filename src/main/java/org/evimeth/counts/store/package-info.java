/** The file of sorted counts that every later stage reads. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.counts.store;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
