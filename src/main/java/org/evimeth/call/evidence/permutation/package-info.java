/** Evidence that rests on exchangeable samples alone: each statistic is set against all its relabellings. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.call.evidence.permutation;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
