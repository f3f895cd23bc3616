/** The fit, the scan and the decision, which put the methods together. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.stages;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
