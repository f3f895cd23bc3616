/** Internal: the spreadsheet for whoever asked for the study. */
@NullMarked
package org.evimeth.output.workbook;

import org.jspecify.annotations.NullMarked;
