/** Internal: the entry point to the writers of tables and tracks. */
@NullMarked
package org.evimeth.output;

import org.jspecify.annotations.NullMarked;
