/** Internal: control of the false discovery rate. */
@NullMarked
package org.evimeth.stats.fdr;

import org.jspecify.annotations.NullMarked;
