/** Internal: what may spoil a study. It finds the SNPs and spike-ins to leave out, and warns of the rest. */
@NullMarked
package org.evimeth.check;

import org.jspecify.annotations.NullMarked;
