package org.evimeth.gatk;

import org.broadinstitute.barclay.argparser.Argument;
import org.jspecify.annotations.Nullable;

/** Written by {@code BarclayFieldsTest}; see {@link DeclaredArguments}. */
final class RunFields {
    @Argument(fullName = "threads", optional = true, doc = "The number of threads. Default: all processors.")
    @Nullable
    String threads;

    @Argument(
            fullName = "tmp-dir",
            optional = true,
            doc = "The folder for temporary files. Default: that of the output.")
    @Nullable
    String tmpDir;
}
