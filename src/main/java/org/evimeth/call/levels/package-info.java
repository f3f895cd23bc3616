/** Internal: shrunken methylation levels, with intervals, for the sites or regions of one sample. */
@NullMarked
package org.evimeth.call.levels;

import org.jspecify.annotations.NullMarked;
