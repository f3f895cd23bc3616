/** Internal: the noise models, their fitting, and the test of a window. */
@NullMarked
package org.evimeth.call.evidence;

import org.jspecify.annotations.NullMarked;
