/** Internal: the Picocli front. */
@NullMarked
package org.evimeth.cli;

import org.jspecify.annotations.NullMarked;
