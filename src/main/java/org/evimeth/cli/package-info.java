/** Internal: the Picocli front. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.cli;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
