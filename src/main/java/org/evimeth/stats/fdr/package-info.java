/** Internal: control of the false discovery rate. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.stats.fdr;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
