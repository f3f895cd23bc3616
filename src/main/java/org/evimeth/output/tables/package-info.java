/** Internal: the tab-separated tables, their indexes and the BED files of calls. */
@NullMarked
package org.evimeth.output.tables;

import org.jspecify.annotations.NullMarked;
