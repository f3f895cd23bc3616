/** The fit, the scan and the decision, which put the methods together. */
@NullMarked
package org.evimeth.stages;

import org.jspecify.annotations.NullMarked;
