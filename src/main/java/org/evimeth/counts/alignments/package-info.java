/** Internal: counts from SAM, BAM and CRAM. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.counts.alignments;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
