/** Internal: the entry point to the writers of tables and tracks. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.output;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
