/** The GATK-style front: Barclay's arguments, turned into the options of {@code call}. Internal. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.gatk;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
