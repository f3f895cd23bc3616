/** The options with which files become counts. They are supported API. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.counts;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
