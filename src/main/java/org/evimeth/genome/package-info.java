/**
 * Internal: contigs, intervals and the reference sequence.
 *
 * <p>{@code Context} and {@code Strand} are supported API; the rest is internal.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.genome;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
