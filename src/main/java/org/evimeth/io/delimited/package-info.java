/** Internal: plain tables with a header, read so that they can be printed again with more columns. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.io.delimited;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
