/** Internal: the stages that turn stored counts into calls. */
@NullMarked
package org.evimeth.call;

import org.jspecify.annotations.NullMarked;
