/**
 * Internal: contigs, intervals and the reference sequence.
 *
 * <p>{@code Context} and {@code Strand} are supported API; the rest is internal.
 */
@NullMarked
package org.evimeth.genome;

import org.jspecify.annotations.NullMarked;
