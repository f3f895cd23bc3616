/** The evidence of a study with replicates: a moderated t statistic under a fitted model of the variance. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.call.evidence.moderated;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
