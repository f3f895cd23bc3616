/**
 * Internal: errors, progress, temporary files, text decoding and threads.
 *
 * <p>{@code InputException}, {@code Progress} and {@code UsageException} are supported API; the rest is internal.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.io;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
