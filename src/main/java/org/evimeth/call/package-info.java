/**
 * Internal: the stages that turn stored counts into calls.
 *
 * <p>{@code FdrMethod} is supported API; the rest is internal.
 */
@NullMarked
package org.evimeth.call;

import org.jspecify.annotations.NullMarked;
