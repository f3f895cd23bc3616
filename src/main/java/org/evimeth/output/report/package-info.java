/** Internal: the HTML report and the MultiQC file. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.output.report;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
