/** Internal: errors, progress, temporary files, text decoding and threads. */
@NullMarked
package org.evimeth.io;

import org.jspecify.annotations.NullMarked;
