/** The GATK-style front: Barclay's arguments, turned into the options of {@code call}. Internal. */
@NullMarked
package org.evimeth.gatk;

import org.jspecify.annotations.NullMarked;
