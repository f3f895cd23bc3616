/** Internal: the HTML report and the MultiQC file. */
@NullMarked
package org.evimeth.output.report;

import org.jspecify.annotations.NullMarked;
