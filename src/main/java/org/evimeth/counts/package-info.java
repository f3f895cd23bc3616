/** The options with which files become counts. They are supported API. */
@NullMarked
package org.evimeth.counts;

import org.jspecify.annotations.NullMarked;
