/** Internal: the genes, kinds of feature and gene sets that the calls fall in. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.output.genes;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
