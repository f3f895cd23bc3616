/**
 * The options of a run, each declared once. Both command lines, the library, the summary, the stored model and the
 * Nextflow schema are made from these declarations.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.option;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
