/** The library: runs a study from a sample sheet to its outputs, whole or in stages. */
@NullMarked
package org.evimeth.api;

import org.jspecify.annotations.NullMarked;
