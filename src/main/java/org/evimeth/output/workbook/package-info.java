/** Internal: the spreadsheet for whoever asked for the study. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.output.workbook;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
