/** Internal: the tab-separated tables, their indexes and the BED files of calls. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.output.tables;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
