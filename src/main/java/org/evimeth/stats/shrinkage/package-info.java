/**
 * Empirical Bayes estimates that borrow strength across many units: bias-corrected intervals (Carlin and Gelfand),
 * variances (Kwon and Zhao; Smyth), and the noncentrality of χ² statistics (Du and Hu). Unlike those of {@code fseb},
 * these intervals are approximate, and cover on average over the units.
 *
 * <p>All of this package is supported API.
 */
@NullMarked
package org.evimeth.stats.shrinkage;

import org.jspecify.annotations.NullMarked;
