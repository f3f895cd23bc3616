/** Internal: counts from SAM, BAM and CRAM. */
@NullMarked
package org.evimeth.counts.alignments;

import org.jspecify.annotations.NullMarked;
