/** Internal: the experiments of the four empirical Bayes papers, run with this library. */
@NullMarked
package org.evimeth.simulation.papers;

import org.jspecify.annotations.NullMarked;
