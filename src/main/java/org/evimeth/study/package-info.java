/**
 * The sample sheet and the design of a study.
 *
 * <p>{@code Sample} and {@code SampleSheet} are supported API; the rest is internal.
 */
@NullMarked
package org.evimeth.study;

import org.jspecify.annotations.NullMarked;
