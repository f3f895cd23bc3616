/** Internal: each sample's counts and levels, at sites or summed over ranges. */
@NullMarked
package org.evimeth.output.matrix;

import org.jspecify.annotations.NullMarked;
