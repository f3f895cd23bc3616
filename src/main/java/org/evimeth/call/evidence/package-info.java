/** Internal: the noise models, their fitting, and the test of a window. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.call.evidence;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
