/**
 * Internal: the stages that turn stored counts into calls.
 *
 * <p>{@code FdrMethod} is supported API; the rest is internal.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.call;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
