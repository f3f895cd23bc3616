/** The file of sorted counts that every later stage reads. */
@NullMarked
package org.evimeth.counts.store;

import org.jspecify.annotations.NullMarked;
