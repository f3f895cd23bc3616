/**
 * Turns each sample's files, whatever their format, into one store of sorted counts.
 *
 * <p>{@code Modification} and {@code ReadOptions} are supported API; the rest is internal.
 */
@NullMarked
package org.evimeth.counts;

import org.jspecify.annotations.NullMarked;
