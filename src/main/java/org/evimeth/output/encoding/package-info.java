/** Internal: what the writers share: byte buffers, number formats, compression and files. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.output.encoding;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
