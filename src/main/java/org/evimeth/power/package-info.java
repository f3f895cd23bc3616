/** Internal: studies of any size that resemble a pilot, with planted differences, and what a caller finds in them. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.power;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
