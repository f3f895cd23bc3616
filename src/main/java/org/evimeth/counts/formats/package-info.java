/**
 * Count tables: one class for each producer's layout, behind {@link org.evimeth.counts.formats.CountFormat}.
 *
 * <p>{@code CountFormat}, {@code Fields}, {@code Preview}, {@code RowParser} and {@code Site} are supported API; the
 * rest is internal.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.counts.formats;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
