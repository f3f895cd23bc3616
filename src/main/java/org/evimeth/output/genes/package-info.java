/** Internal: the genes, kinds of feature and gene sets that the calls fall in. */
@NullMarked
package org.evimeth.output.genes;

import org.jspecify.annotations.NullMarked;
