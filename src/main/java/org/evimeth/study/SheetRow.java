package org.evimeth.study;

/**
 * One lane of a sample, as its sheet gives it. A cell that the sheet lacks is empty.
 *
 * @param file as it is spelt there: relative to the sheet, absolute, or a URL
 */
public record SheetRow(long line, String sample, String file, String format, String readTag) {}
