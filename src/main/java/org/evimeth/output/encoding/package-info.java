/** Internal: what the writers share: byte buffers, number formats, compression and files. */
@NullMarked
package org.evimeth.output.encoding;

import org.jspecify.annotations.NullMarked;
