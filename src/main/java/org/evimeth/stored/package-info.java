/** The files that pass between stages: models and shards. Every later release opens what this one writes. */
@NullMarked
package org.evimeth.stored;

import org.jspecify.annotations.NullMarked;
