/**
 * The options of a run, each declared once. Both command lines, the library, the summary, the stored model and the
 * Nextflow schema are made from these declarations.
 */
@NullMarked
package org.evimeth.option;

import org.jspecify.annotations.NullMarked;
