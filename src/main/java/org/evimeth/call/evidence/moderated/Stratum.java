package org.evimeth.call.evidence.moderated;

import org.evimeth.stats.VariancePrior;

/** The variance prior for windows of at least this many sites, and with at least this share of the units covered. */
record Stratum(int sites, double coverage, VariancePrior prior) {}
