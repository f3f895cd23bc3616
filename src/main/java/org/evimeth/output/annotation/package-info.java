/** Internal: the genes and features that lie at or near a call. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.output.annotation;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
