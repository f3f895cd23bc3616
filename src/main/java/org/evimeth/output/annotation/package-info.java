/** Internal: the genes and features that lie at or near a call. */
@NullMarked
package org.evimeth.output.annotation;

import org.jspecify.annotations.NullMarked;
