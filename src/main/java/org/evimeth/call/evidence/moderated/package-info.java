/** The evidence of a study with replicates: a moderated t statistic under a fitted model of the variance. */
@NullMarked
package org.evimeth.call.evidence.moderated;

import org.jspecify.annotations.NullMarked;
