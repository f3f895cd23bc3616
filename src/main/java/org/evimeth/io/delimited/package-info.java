/** Internal: plain tables with a header, read so that they can be printed again with more columns. */
@NullMarked
package org.evimeth.io.delimited;

import org.jspecify.annotations.NullMarked;
