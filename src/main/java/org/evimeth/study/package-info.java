/**
 * The sample sheet and the design of a study.
 *
 * <p>{@code Sample} and {@code SampleSheet} are supported API; the rest is internal.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.study;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
