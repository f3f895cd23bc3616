/** Evidence that rests on exchangeable samples alone: each statistic is set against all its relabellings. */
@NullMarked
package org.evimeth.call.evidence.permutation;

import org.jspecify.annotations.NullMarked;
