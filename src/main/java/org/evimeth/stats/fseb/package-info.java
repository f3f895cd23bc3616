/**
 * Finite-sample empirical Bayes (FSEB) after Nguyen and Gupta (2023): confidence sets and tests that hold at every
 * sample size, whether or not the prior is right. {@link org.evimeth.stats.fseb.Fseb} applies the construction to a
 * {@link org.evimeth.stats.fseb.FsebModel}; normal means, Poisson–gamma and beta–binomial models are provided.
 *
 * <p>All of this package is supported API.
 */
@NullMarked
package org.evimeth.stats.fseb;

import org.jspecify.annotations.NullMarked;
