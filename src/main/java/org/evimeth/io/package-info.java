/**
 * Internal: errors, progress, temporary files, text decoding and threads.
 *
 * <p>{@code InputException}, {@code Progress} and {@code UsageException} are supported API; the rest is internal.
 */
@NullMarked
package org.evimeth.io;

import org.jspecify.annotations.NullMarked;
