/** The files that pass between stages: models and shards. Every later release opens what this one writes. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.stored;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
