/** Internal: the noise models, their fitting, and the test of a run of sites. */
@NullMarked
package org.evimeth.call.evidence;

import org.jspecify.annotations.NullMarked;
