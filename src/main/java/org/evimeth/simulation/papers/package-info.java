/** Internal: the experiments of the four empirical Bayes papers, run with this library. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.simulation.papers;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
