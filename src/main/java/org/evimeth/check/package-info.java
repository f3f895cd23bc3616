/** Internal: what may spoil a study. It finds the SNPs and spike-ins to leave out, and warns of the rest. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.check;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
