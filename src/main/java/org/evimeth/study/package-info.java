/** The sample sheet and the design of a study. */
@NullMarked
package org.evimeth.study;

import org.jspecify.annotations.NullMarked;
